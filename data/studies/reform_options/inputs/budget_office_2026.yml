title: What is known of the assumptions behind the Budget Office's projection of 2026
source: 국회예산정책처, 나보포커스 제165호 (18 June 2026), seen second-hand
unit: given with each entry
fund_year: {value: 2025, unit: year whose actual closing fund it starts from}
mean_return: {value: 0.046, unit: "nominal, a year, over 2026-2120"}
