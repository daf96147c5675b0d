using System.Diagnostics;
using RomanDomination.Experiments.Reports;
using RomanDomination.Experiments.Results;

namespace RomanDomination.Tests;

/// <summary>A test with real TeX engines, which ROMAN_TEX lists, such as "pdflatex,lualatex". It also needs pdftotext.</summary>
public sealed class TexFactAttribute : FactAttribute
{
    public static readonly string Engines = Environment.GetEnvironmentVariable("ROMAN_TEX");

    public TexFactAttribute() => Skip = string.IsNullOrEmpty(Engines) ? "ROMAN_TEX is not set." : null;
}

public class ReportTests : WithFolder
{
    /// <summary>On graph i, Auto proves 100, and the two seeds of VNS reach 100 + i and 102 + i.</summary>
    private static readonly RunRow[] Study =
    [
        .. Enumerable
            .Range(0, 6)
            .SelectMany(
                IEnumerable<RunRow> (i) =>
                    [
                        Run($"g{i}", Method.VNS, 100 + i, 1, 90),
                        Run($"g{i}", Method.VNS, 102 + i, 2, 90),
                        Run($"g{i}", Method.Auto, 100, 7, 100),
                    ]
            ),
    ];

    [Theory]
    [InlineData("| VNS | 6 | 1 | 0 | 0 | 3.35 | 0.500 | 2.000 |")]
    [InlineData("| Auto | 6 | 6 | 6 | 0 | 0.00 | 0.500 | 2.000 |")]
    [InlineData("| VNS | Auto | 0 | 0 | 6 | 0.0313 | **0.0313** |")]
    [InlineData("| g0 | 250 | 400 | 100 | 0.00 | **100** | **100** |")]
    [InlineData("| g4 | 250 | 400 | 100 | 0.00 | 104 | **100** |")]
    [InlineData("| g4 | VNS | 250 | 400 | 100 | 104 | 100 | 3.85 | 0.500 | 2.000 | 0.0500 | 0.0100 | 2 |")]
    [InlineData("| Roman | VNS | TimeLimit=2 | 1..2 | 1.2.3 | bench |")]
    public void The_tables_have_the_figures_worked_out_by_hand(string row) => Assert.Contains(row, Written(MarkdownReport.Write, Study));

    [Fact]
    public void A_name_that_looks_like_a_formula_starts_no_cell()
    {
        RunRow[] runs = [.. ((string[])["=1+1", "+A1", "-A1", "@SUM(A1)"]).Select(name => Run(name, Method.VNS, 9, 1, 8))];
        Assert.DoesNotMatch(@"\| [-=+@][1AS]", Written(MarkdownReport.Write, runs));
        Assert.DoesNotMatch(">[-=+@][1AS]", Written(HtmlReport.Write, runs));
        Assert.Contains("=1+1</td>", Written(HtmlReport.Write, runs));
    }

    [Fact]
    public void Latex_defines_each_letter_beyond_ascii_that_it_uses()
    {
        string latex = Written(LatexReport.Write, [Run("Đa Ђ c\u030C 中", Method.VNS, 9, 1, 8)]);
        Assert.All(
            [@"{Đ}{\RomanText{0110}{\RomanCork\DJ}}", @"{0402}{\RomanCyrillic{}{6}}", @"{010D}{\v{c}}", "U+4E2D", "Đa Ђ č 中 &"],
            part => Assert.Contains(part, latex)
        );
    }

    [TexFact]
    public void Latex_compiles_with_any_name_and_loses_no_letter()
    {
        string[] legible = ["Ђурђевдан", "Щёлково", "Љубљана", "Đurđevo", "U+4E2D"];
        string[] names =
        [
            .. legible[..^1],
            "Đakovo Niš Łódź Gdańsk Wałęsa Þór Győr București Hà Nội",
            "Київ Ѓорче Αθήνα 中 😀 € – “q”",
            "[a]",
            "*b",
            "a_b^c&d%e$f#g{h}i~j\\k<l>m|n\"o!`p--q\tr\u200B",
            new string('W', 14),
            new string('w', 30) + new string('i', 90),
        ];
        RunRow[] runs =
        [
            .. from name in names
            from method in Enum.GetValues<Method>()
            select Run(name, method, (int)method - 3, 1, -4) with
            {
                Machine = name,
            },
        ];
        ResultComparison[] changes = [.. Regressions.Compare(runs, runs.Skip(3))];
        using (var writer = new StreamWriter(Path.Combine(Folder, "tables.tex")))
            LatexReport.Write(writer, Outline.Of(runs, changes));
        Save("paper.tex", @"\documentclass{article}\usepackage{longtable}\begin{document}\listoftables\input{tables}\end{document}");
        foreach (string engine in TexFactAttribute.Engines.Split(','))
        {
            Execute(engine, "-interaction=nonstopmode", "-halt-on-error", "paper.tex");
            Execute(engine, "-interaction=nonstopmode", "-halt-on-error", "paper.tex");
            Assert.DoesNotMatch("Missing character|Overfull", File.ReadAllText(Path.Combine(Folder, "paper.log")));
            string text = Execute("pdftotext", "paper.pdf", "-");
            Assert.All(legible, name => Assert.Contains(name, text));
        }
    }

    private static RunRow Run(string instance, Method method, int weight, int seed, int bound) =>
        new(instance, Problem.Roman, method, weight, 0.5, 2)
        {
            Order = 250,
            Size = 400,
            Seed = seed,
            LowerBound = bound,
            Options = "TimeLimit=2",
            ModuleVersion = "1.2.3",
            Machine = "bench",
        };

    private static string Written(Action<TextWriter, List<Block>> write, RunRow[] runs)
    {
        using var writer = new StringWriter();
        write(writer, Outline.Of(runs, []));
        return writer.ToString();
    }

    private string Execute(string program, params string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments) { WorkingDirectory = Folder, RedirectStandardOutput = true };
        using Process process = Process.Start(start);
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        Assert.True(process.ExitCode == 0, output);
        return output;
    }
}
