using System.Collections;
using System.Globalization;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

namespace Mortality.Tests;

public partial class DesignTests
{
    private static readonly string[] Layers =
    [
        "",
        "Numerics",
        "Data",
        "Graduation",
        "LeeCarter",
        "Models",
        "Projection",
        "Valuation",
        "Reporting",
    ];

    private static Type[] PublicTypes => typeof(Curve).Assembly.GetExportedTypes();

    [Fact]
    public void A_namespace_uses_only_those_above_it()
    {
        string source = Path.Combine(Places.Root, "src", "Mortality");
        foreach ((int rank, string layer) in Layers.Index())
        {
            string[] files = Directory.GetFiles(
                Path.Combine(source, layer),
                "*.cs",
                rank == 0 ? SearchOption.TopDirectoryOnly : SearchOption.AllDirectories
            );
            files.Should().NotBeEmpty();
            foreach (string file in files)
            {
                string code = Comment().Replace(File.ReadAllText(file), "");
                code.Should()
                    .Contain(
                        $"namespace {("Mortality." + layer).TrimEnd('.')};",
                        "{0} must be in its folder's namespace",
                        file
                    );
                foreach (string later in Layers.Skip(rank + 1))
                {
                    code.Should()
                        .NotMatchRegex(
                            $@"Mortality\.{later}\b|(?<![\w.]){later}\.[A-Z]\w+\s+\w",
                            "{0} must not know {1}",
                            file,
                            later
                        );
                }
            }
        }
    }

    [Fact]
    public void Public_types_cannot_be_derived_from_or_changed()
    {
        foreach (Type type in PublicTypes.Where(type => type.IsClass && !type.IsSubclassOf(typeof(Delegate))))
        {
            if (!type.IsSealed)
            {
                type.GetConstructors(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic)
                    .Should()
                    .OnlyContain(maker => maker.IsAssembly || maker.IsFamilyAndAssembly);
            }

            foreach (
                PropertyInfo property in type == typeof(Chart)
                    ? []
                    : type.GetProperties().Where(property => property.DeclaringType!.Assembly == type.Assembly)
            )
            {
                property
                    .PropertyType.IsArray.Should()
                    .BeFalse("{0}.{1} would hand out its array", type.Name, property.Name);
                if (property.GetSetMethod() is { } setter)
                    setter.ReturnParameter.GetRequiredCustomModifiers().Should().Contain(typeof(IsExternalInit));
            }
        }
    }

    [Fact]
    public void No_type_is_named_like_a_namespace() =>
        PublicTypes.Select(type => type.Name).Should().NotIntersectWith([.. Layers, "Mortality"]);

    [Fact]
    public void Arrays_are_copied_on_the_way_in_and_out()
    {
        double[,] deaths =
        {
            { 1, 2 },
        };
        MortalityData data = MortalityData.FromArrays(
            0,
            2000,
            deaths,
            new double[,]
            {
                { 10, 10 },
            }
        );
        deaths[0, 0] = data.ObservedDeaths.ToArray()[0, 0] = data.ObservedDeaths.ToMatrix()[0, 0] = 9;
        data.ObservedDeaths[0, 2000].Should().Be(1);

        double[] values = [1, 2];
        Curve curve = Curve.ByAge(5, values);
        values[0] = curve.ToArray()[0] = curve.ToVector()[0] = 9;
        curve[5].Should().Be(1);
    }

    [Fact]
    public void Lists_in_results_cannot_be_cast_to_something_writable()
    {
        SmoothedCurve fit = SampleData.Annuitants().Smooth();
        object[] lists =
        [
            Simulated.Country.Notes,
            Simulated.Model.Notes,
            Simulated.Model.Project(5).Notes,
            Simulated.Model.PeriodLifeTable(2000).Shock(0.8).Notes,
            fit.Notes,
            fit.Cells(),
            fit.Axes,
        ];
        lists.Should().OnlyContain(list => !(list is Array) && ((IList)list).IsReadOnly);
    }

    [Theory]
    [InlineData("de-DE")]
    [InlineData("sv-SE")]
    [InlineData("tr-TR")]
    public void The_culture_changes_nothing(string name)
    {
        string expected = Everything();
        CultureInfo before = CultureInfo.CurrentCulture;
        try
        {
            CultureInfo.CurrentCulture = new(name);
            1.5.ToString(CultureInfo.CurrentCulture).Should().Be("1,5");
            Everything().Should().Be(expected);
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }

        static string Everything()
        {
            MortalityData data = Hmd.Load(Places.Data("population"), Sex.Male);
            MortalityProjection projection = data.Graduate().FitLeeCarter().Project(10, new() { Drift = -1.5 });
            SmoothingFit fit = Observations.Load(Places.Data("annuitants.csv")).Smooth();
            string refusal = Record.Exception(() => projection.PeriodLifeTable(2030).AtInterest(-2.5)).Message;
            return string.Join(
                '\n',
                data,
                projection,
                projection.Model,
                projection.ToSheet(),
                projection.Notes.ToSheet(),
                fit,
                fit.ToReport().ToHtml(),
                refusal
            );
        }
    }

    [Fact]
    public void Labels_outside_an_axis_are_refused_with_its_range()
    {
        Refuses<ArgumentOutOfRangeException>(
            () => Simulated.Country.Rates[65, 2050],
            "There is no year 2050: choose one in 1970-2023.*"
        );
        Refuses<ArgumentOutOfRangeException>(() => new InclusiveRange(5, 4), "The range 5-4 runs backwards*");
        Refuses<ArgumentException>(() => new Curve(new("age", 0, 2), [1, 2]), "age 0-2 has 3 labels, but 2 values*");
    }

    [SkippableFact]
    public void The_quick_start_gives_the_reference_annuity()
    {
        MortalityData data = Hmd.Load(Places.Shared("hmd", "USA"), Sex.Male).ForYears(1970, 2019).PoolAgesFrom(100);
        LifeTable table = data.Graduate().FitLeeCarter().Project(horizon: 50).CohortLifeTable(born: 1961, fromAge: 65);
        table.AtInterest(0.03).AnnuityDue(age: 65).Should().BeApproximately(14.8348191, 5e-8);
    }

    [GeneratedRegex("//.*")]
    private static partial Regex Comment();
}
