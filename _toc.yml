format: jb-book
root: chapters/index
# Captions are keys of chapters/frame.yml. The book numbers its chapters and exhibits itself.
parts:
  - caption: part_own
    chapters:
      - file: chapters/calculator
      - file: chapters/guide
  - caption: part_now
    chapters:
      - file: chapters/overview
      - file: chapters/outlook
      - file: chapters/reforms
      - file: chapters/retirement_income
      - file: chapters/civil_service_outlook
  - caption: part_studies
    chapters:
      - file: chapters/pension_debt
      - file: chapters/group_equity
      - file: chapters/marginal_rates
      - file: chapters/civil_service_fund
      - file: chapters/lifetime_replacement
      - file: chapters/early_deferred
  - caption: part_conclusion
    chapters:
      - file: chapters/conclusion
  - caption: part_appendices
    chapters:
      - file: chapters/replication
      - file: chapters/glossary
      - file: chapters/references
      - file: chapters/library
