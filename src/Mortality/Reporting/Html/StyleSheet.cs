namespace Mortality.Reporting;

/// <summary>The CSS that every report carries within it.</summary>
internal static class StyleSheet
{
    public const string Css = Text + Headlines + Charts + Tables + FactTables + RowTables + Footer + OnPhones + OnPaper;

    private const string Text =
        "body{font:15px/1.5 Helvetica,Arial,sans-serif;color:#222;background:#fff;"
        + "max-width:1120px;margin:0 auto;padding:16px;overflow-wrap:anywhere}\n"
        + "h1{font-size:1.6em;line-height:1.25;margin:.6em 0 .3em}"
        + "h2{font-size:1.2em;border-bottom:1px solid #ccc;margin:1.6em 0 .6em;break-after:avoid}\n"
        + "p,li{max-width:52em}"
        + "p{break-after:avoid}"
        + "ul{background:#fff8e6;border-left:4px solid #e69f00;padding:.6em 1em .6em 2em;margin:0}"
        + ".warning{background:#fdecea;border-left:4px solid #d55e00;padding:.6em 1em;font-weight:bold}"
        + "li+li{margin-top:.3em}\n";

    private const string Headlines =
        ".headlines{display:flex;flex-wrap:wrap;gap:10px;margin:10px 0;overflow-wrap:normal}"
        + ".headlines div{flex:1 1 9em;padding:.6em .8em;break-inside:avoid;"
        + "border:1px solid #d5dde5;border-top:3px solid #0072b2}"
        + ".headlines span{display:block;color:#555;font-size:.87em;line-height:1.35;overflow-wrap:anywhere}"
        + ".headlines strong{display:block;font-size:1.45em;line-height:1.3;margin:.15em 0}\n";

    private const string Charts =
        ".charts{display:grid;grid-template-columns:repeat(auto-fill,minmax(min(100%,440px),1fr));"
        + "gap:14px;margin-bottom:1em}"
        + "figure{margin:0;break-inside:avoid}"
        + "svg{width:100%;height:auto;display:block}\n";

    private const string Tables =
        "table{border-collapse:collapse}"
        + "th,td{padding:.2em .7em;border-bottom:1px solid #e4e4e4;vertical-align:top}"
        + "tr{break-inside:avoid}\n";

    private const string FactTables =
        ".facts th{text-align:left;font-weight:normal;color:#555;padding-left:0;width:17em}"
        + ".facts{width:100%;max-width:56em}\n";

    private const string RowTables =
        ".rows{overflow:auto;max-height:32em;margin:.8em 0;width:fit-content;max-width:100%}"
        + ".rows table{font-size:.9em;font-variant-numeric:tabular-nums;white-space:nowrap;text-align:right}\n"
        + ".rows th{position:sticky;top:0;background:#f1f1f1}"
        + ".rows.short{max-height:none;break-inside:avoid}"
        + ".rows .text{text-align:left}";

    private const string Footer = "footer{margin-top:2em;color:#555;font-size:.85em}\n";

    private const string OnPhones =
        "@media screen and (max-width:560px){"
        + "body{padding:10px}"
        + ".facts th{width:42%}"
        + ".rows table{font-size:.8em;overflow-wrap:normal}"
        + ".rows th,.rows td{padding:.2em .35em}"
        + ".rows th{white-space:normal;vertical-align:bottom}"
        + "}\n";

    private const string OnPaper =
        "@page{size:A4;margin:16mm 15mm}"
        + "@media print{"
        + "body{font-size:10pt;max-width:none;padding:0;print-color-adjust:exact}"
        + ".charts{display:block;orphans:1;widows:1}"
        + "figure{display:inline-block;width:49%;vertical-align:top}"
        + ".rows{max-height:none;overflow:visible}\n"
        + ".rows table{font-size:8pt;line-height:1.15}"
        + ".rows th{position:static}"
        + "}";
}
