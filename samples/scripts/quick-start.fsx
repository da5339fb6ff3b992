// The quick start in F#, on simulated data. From the root of the checkout:
//   dotnet publish src/Mortality -o artifacts/library
//   dotnet fsi samples/scripts/quick-start.fsx
// With the package in one of your NuGet sources, put #r "nuget: Mortality" for the next line.
#r "../../artifacts/library/Mortality.dll"

open Mortality
open Mortality.Data
open Mortality.Models
open Mortality.Projection
open Mortality.Reporting
open Mortality.Valuation

let data = SampleData.Population(Sex.Male).ForYears(1970, 2019).PoolAgesFrom(100)
let projection = data.FitTrend(TrendOptions(LongTermRate = 0.015)).Project(horizon = 50)
let table = projection.CohortLifeTable(born = 1961, fromAge = 65)

printfn $"{table.ToSummarySheet()}"
printfn $"Annuity: %.4f{table.AtInterest(0.03).AnnuityDue(age = 65)}"

for note in table.Notes do
    printfn $"Note: {note}"
