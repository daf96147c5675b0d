using System.Text;

namespace RomanDomination.Experiments.Reports;

/// <summary>
/// Lets a LaTeX fragment keep names in UTF-8, although it cannot load packages or choose the document's fonts. Each letter beyond ASCII
/// gets a definition from the fonts that every TeX has, which holds within the fragment. Under XeTeX and LuaTeX it is used only if
/// the document's font lacks the letter. A letter that those fonts lack too is shown as its code point, unless the document defines it.
/// </summary>
internal static class LatexLetters
{
    /// <summary>
    /// pdfTeX looks up the bytes of a letter as the macro u8:bytes; the other engines need the letter made active. RomanText tells the
    /// PDF which letter was drawn, so that a name can be searched for and copied.
    /// </summary>
    private const string Macros = """
        \ifdefined\Umathcode
          \def\RomanLetter#1#2{\iffontchar\font`#1 \else\catcode`#1=13
            \begingroup\lccode`\~=`#1 \lowercase{\endgroup\protected\def~}{#2}\fi}
          \let\RomanUnknown\RomanLetter
        \else
          \def\RomanLetter#1#2{\expandafter\def\csname u8:\detokenize{#1}\endcsname{#2}}
          \def\RomanUnknown#1#2{\ifcsname u8:\detokenize{#1}\endcsname\else\RomanLetter{#1}{#2}\fi}
        \fi
        \def\RomanMark#1{\ifdefined\XeTeXversion\special{pdf:literal direct #1}\else
          \ifdefined\outputmode\ifnum\outputmode>0 \pdfextension literal page{#1}\fi\else\ifnum\pdfoutput>0 \pdfliteral page{#1}\fi\fi\fi}
        \def\RomanText#1#2{\mbox{\RomanMark{/Span<</ActualText<FEFF#1>>>BDC}#2\RomanMark{EMC}}}
        \def\RomanCork#1{{\fontencoding{T1}\selectfont#1}}
        \def\RomanCyrillic#1#2{\font\cyrillic=wncyr10 at \csname f@size\endcsname pt\relax\cyrillic#1\char#2\relax}
        """;

    private const int DotlessI = 61;

    /// <summary>The AMS font wncyr, slot by slot from 0, 65 and 97.</summary>
    private static readonly (int First, string Letters)[] Cyrillic =
    [
        (0, "ЊЉЏЭІЄЂЋњљџэієђћЮЖЙЁѴѲЅЯюжйёѵѳѕя"),
        (65, "АБЦДЕФГХИЈКЛМНОПЧРСТУВЩШЫЗ   ЬЪ"),
        (97, "абцдефгхијклмнопчрстувщшыз   ьъ"),
    ];

    /// <summary>Letters that LaTeX knows only in the Cork encoding, T1.</summary>
    private static readonly Dictionary<char, string> Cork = Commands(
        "ĐđÐðÞþŊŋ«»‹›„‚",
        "DJ dj DH dh TH th NG ng guillemotleft guillemotright guilsinglleft guilsinglright quotedblbase quotesinglbase"
    );

    private static readonly Dictionary<char, string> Mathematical = Commands(
        "αβγδεζηθικλμνξπρςστυφχψωΓΔΘΛΞΠΣΥΦΨΩ×≤≥",
        "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho varsigma sigma tau upsilon varphi chi psi "
            + "omega Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega times leq geq"
    );

    /// <summary>Greek letters that TeX takes from the Latin alphabet.</summary>
    private static readonly Dictionary<char, char> Lookalikes = "ΑΒΕΖΗΙΚΜΝΟΡΤΧο".Zip("ABEZHIKMNOPTXo").ToDictionary();

    private static readonly Dictionary<char, string> Accents = Commands(
        "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030A\u030B\u030C\u0323\u0326\u0327\u0328",
        "` ' ^ ~ = u . \" r H v d textcommabelow c k"
    );

    /// <summary>A text's characters, with accents joined to their letters, since a file name from macOS has them apart.</summary>
    public static IEnumerable<Rune> Composed(string text) =>
        // The first pass replaces half a surrogate pair, which cannot be normalised.
        string.Concat(text.EnumerateRunes().Select(c => c.Value == 0xFFFE ? Rune.ReplacementChar : c)).Normalize().EnumerateRunes();

    public static void Define(TextWriter writer, string text)
    {
        Rune[] letters = [.. text.EnumerateRunes().Where(c => !c.IsAscii).Distinct().Order()];
        if (letters.Length > 0)
            writer.WriteLine(Macros.ReplaceLineEndings("\n"));
        foreach (Rune letter in letters)
        {
            writer.WriteLine(
                Drawn(letter.ToString()) is string drawn
                    ? $"\\RomanLetter{{{letter}}}{{\\RomanText{{{letter.Value:X4}}}{{{drawn}}}}}"
                    : $"\\RomanUnknown{{{letter}}}{{{{[}}U+{letter.Value:X4}]}}"
            );
        }
    }

    private static string? Drawn(string letter) =>
        letter is [char c] && Plain(c, "") is string plain ? plain
        : letter.Normalize(NormalizationForm.FormD) is [char bare, char mark] && Accents.TryGetValue(mark, out string? accent)
            ? Plain(bare, accent)
        : null;

    /// <summary>A letter under an accent's command, or under none.</summary>
    private static string? Plain(char c, string accent)
    {
        foreach ((int first, string letters) in Cyrillic)
        {
            // wncyr has its own acute, diaeresis and breve.
            string? over = accent switch
            {
                "" => "",
                @"\'" => @"\accent38 ",
                "\\\"" => @"\accent32 ",
                @"\u" => @"\accent64 ",
                _ => null,
            };
            if (letters.IndexOf(c, StringComparison.Ordinal) is int slot and >= 0 && over is not null)
                return $"\\RomanCyrillic{{{over}}}{{{(c == 'і' && over != "" ? DotlessI : first + slot)}}}";
        }
        string? bare =
            char.IsAsciiLetter(c) ? (c is 'i' or 'j' && accent is not (@"\k" or @"\d") ? $"\\{c}" : c.ToString())
            : Cork.TryGetValue(c, out string? command) ? $"\\RomanCork{command}"
            : Mathematical.TryGetValue(c, out command) ? $"\\ensuremath{{{command}}}"
            : Lookalikes.TryGetValue(c, out char latin) ? latin.ToString()
            : null;
        return bare is null || accent == "" ? bare
            : accent == @"\k" ? $"\\RomanCork{{\\k{{{bare}}}}}"
            : Mathematical.TryGetValue(c, out string? greek) ? (accent == @"\'" ? $"\\ensuremath{{\\acute{greek}}}" : null)
            : $"{accent}{{{bare}}}";
    }

    private static Dictionary<char, string> Commands(string letters, string names) =>
        letters.Zip(names.Split(' ').Select(name => '\\' + name)).ToDictionary();
}
