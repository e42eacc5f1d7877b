title: Inputs of the civil-service projection that were not found in print
source: Fitted by scripts/fit_civil_outlook.py to the income and expenditure of 2024
unit: persons; won a month in 2024
members: 1366900.0
opening_pension: 2651000.0
