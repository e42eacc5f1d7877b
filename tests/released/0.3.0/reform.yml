version: 1
title: {ko: 보험료율 15%, en: Contributions to 15%}
chapters:
  outlook:
    contribution_schedule: {2035: 14%, 2037: 15%}
    fund_size: 1700조
    population_projection: "2023"
  overview: {birth_year: 1981, career: "2005-2012:280만,2015-2040:300만"}
  reforms: {final_rate: 15%, new_replacement_rate: 45%, contribution_age: 65}
