namespace Mortality.Tests.Valuation;

/// <summary>Making and reading yield curves.</summary>
public class YieldCurveTests
{
    [Fact]
    public void Discount_factors_are_log_linear_and_the_last_forward_rate_goes_on()
    {
        var curve = YieldCurve.FromRates([5, 2], [0.03, -0.01]);
        double at2 = Math.Pow(0.99, -2);
        double at5 = Math.Pow(1.03, -5);

        double[] factors = [.. ((double[])[0, 1, 2, 3.5, 5, 8]).Select(curve.DiscountFactor)];

        Near(factors, [1, 1 / 0.99, at2, Math.Sqrt(at2 * at5), at5, at5 * at5 / at2], 1e-15);
        Near([curve.SpotRate(0), curve.SpotRate(5)], [-0.01, 0.03], 1e-15);
    }

    [Theory]
    [InlineData(Compounding.Annual, 1.04 * 1.04)]
    [InlineData(Compounding.Semiannual, 1.02 * 1.02 * 1.02 * 1.02)]
    [InlineData(Compounding.Continuous, 1.0832870676749586)]
    public void Each_compounding_has_its_own_growth(Compounding compounding, double inTwoYears)
    {
        var curve = YieldCurve.FromRates([2], [4], new() { Compounding = compounding, InPercent = true });

        Near(curve.DiscountFactor(2), 1 / inTwoYears, 1e-15);
    }

    [Theory]
    [InlineData(null, 2)]
    [InlineData(Compounding.Annual, 1)]
    public void On_a_par_curve_each_bond_is_worth_its_face_value(Compounding? compounding, int couponsPerYear)
    {
        var options = new YieldCurveOptions { Kind = YieldKind.Par, Compounding = compounding };
        var curve = YieldCurve.FromRates([0.25, 2, 10], [0.05, 0.04, 0.048], options);

        foreach ((int years, double coupon) in ((int, double)[])[(2, 0.04), (6, 0.044), (10, 0.048)])
        {
            double annuity = Enumerable
                .Range(1, years * couponsPerYear)
                .Sum(n => curve.DiscountFactor(n / (double)couponsPerYear));
            Near(coupon / couponsPerYear * annuity + curve.DiscountFactor(years), 1, 1e-14);
        }
    }

    [Theory]
    [InlineData("maturity,rate\n0.5,0.02\n10,0.035")]
    [InlineData("Spot curve\nTenor;Yield (%)\n10Y;3,5%\n6M;2%")]
    [InlineData("date,term,spot_rate\n2024-12-31,6 Mo,0.02\n2024-12-31,5 Yr,\n2024-12-31,10 Yr,0.035")]
    public void A_file_gives_the_curve_of_its_numbers(string text)
    {
        YieldCurve curve = YieldCurve.Read(Streams.Of(text));

        Near([curve.SpotRate(0.5), curve.SpotRate(10)], [0.02, 0.035], 1e-15);
    }

    [Theory]
    [InlineData(
        "maturity,rate\n1,0.9\n2,2.1",
        "*line 3: the rate 2.1 would be 210% a year. If the rates are in per cent*"
    )]
    [InlineData("maturity,rate (%)\n1,0.2", "*speaks of per cent*")]
    [InlineData("maturity,rate\n1,0.02\n1,0.03", "*line 3: the maturity 1 is there twice*")]
    [InlineData("maturity,rate\n360,0.02", "*from 0 to 200 years*")]
    [InlineData("maturity (months),rate\n12,0.02", "*months*")]
    [InlineData("maturity,forward rate\n1,0.02", "*does not head spot rates or par yields*")]
    [InlineData("maturity,EUR,USD\n1,0.02,0.04", "*any of 'EUR' and 'USD'. Choose a column*")]
    [InlineData("maturity,par yield\n1,0.02", "*the word 'par'*")]
    [InlineData("maturity,continuously compounded rate\n1,0.02", "*the word 'continuously'*Compounding*")]
    [InlineData("Date,\"1 Mo\",\"1 Yr\",\"30 Yr\"\n12/31/2024,4.4,4.16,4.78", "*maturities run across*")]
    [InlineData("maturity,rate\n0,0.02", "*a maturity above 0*")]
    public void A_doubtful_file_is_refused(string text, string message) =>
        Refuses<DataFileException>(() => YieldCurve.Read(Streams.Of(text)), message);

    [Theory]
    [InlineData("maturity,rate\n1,0.45", false, "*45% a year*InPercent*")]
    [InlineData("maturity,rate\n1,0.03", true, "*may be fractions already*")]
    [InlineData("maturity,rate\n29,0.03\n30,0.003", false, "*From maturity 29 to 30*")]
    [InlineData("maturity,swap rate\n1,0.03", false, "*the word 'swap'*YieldCurveOptions.Kind*")]
    public void An_unusual_curve_is_noted_on_every_value(string text, bool inPercent, string message)
    {
        YieldCurve curve = YieldCurve.Read(Streams.Of(text), new() { InPercent = inPercent });

        ValuationCase.Makeham.AtInterest(curve).Notes.NoteOf(NoteKind.UnusualInterest).Should().Match(message);
    }

    [Fact]
    public void A_workbook_in_EIOPAs_layout_gives_a_countrys_curve()
    {
        const string Sheet =
            "\n,Main menu,Euro,Norway\n,,EUR_31_12,NO_31_12\n,Coupon_freq,1,1\n,UFR,3.3,3.3\n,VA,,\n"
            + ",1,0.02,0.04\n,2,0.021,0.041";
        TestWorkbook workbook = new TestWorkbook()
            .With("RFR_spot_with_VA", "a,b")
            .With("RFR_spot_no_VA", Sheet)
            .With("Spot_NO_VA_shock_UP", Sheet);
        var options = new YieldCurveOptions { Column = "norway" };

        Near(YieldCurve.Read(workbook.ToStream(), options).SpotRate(2), 0.041, 1e-15);
        Refuses<DataFileException>(
            () =>
                YieldCurve.Read(workbook.ToStream(), options with { Table = new() { Sheet = "Spot_NO_VA_shock_UP" } }),
            "*saved values are out of date*"
        );
    }

    [Fact]
    public void Wrong_arrays_are_refused()
    {
        Refuses<ArgumentException>(() => YieldCurve.FromRates([1, 2], [0.03]), "Each maturity needs one rate*");
        Refuses<ArgumentException>(() => YieldCurve.FromRates([1, 2], [0.03, 3]), "Entry 1*InPercent*");
        Refuses<ArgumentException>(
            () => new YieldCurveOptions { Table = new() { Unit = TableUnit.Percent } },
            "*takes no TableOptions.Unit*InPercent*"
        );
        Refuses<ArgumentException>(() => YieldCurve.FromRates([1], [double.NaN]), "Entry 0*");
        Refuses<MortalityException>(
            () => YieldCurve.FromRates([20, 21], [0.01, 0.2], new() { Kind = YieldKind.Par }),
            "The par yields rise so steeply*"
        );
    }
}
