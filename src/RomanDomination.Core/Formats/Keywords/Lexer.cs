using RomanDomination.Graphs;
using RomanDomination.Runtime;

namespace RomanDomination.Formats;

internal enum TokenKind
{
    End,
    Word,
    Quoted,
    Symbol,
}

/// <summary>The tokens of the bracketed formats: words, quoted strings and symbols, between comments.</summary>
internal sealed class Lexer
{
    private const string Symbols = "{}[]=;,:";

    private readonly Input input;
    private readonly bool likeC;
    private string? line = "";
    private int at;

    /// <summary><paramref name="likeC"/> adds C's comments, backslash escapes and DOT's operators to what GML has.</summary>
    public Lexer(Input input, bool likeC)
    {
        (this.input, this.likeC) = (input, likeC);
        input.Rewind();
        Advance();
    }

    public TokenKind Kind { get; private set; }

    public string Value { get; private set; } = "";

    public long Line { get; private set; }

    /// <summary>The last quoted value, with its doubled backslashes still doubled.</summary>
    public string Spelling { get; private set; } = "";

    /// <summary>Whether the token is this symbol or keyword.</summary>
    public bool At(string text) => Kind != TokenKind.Quoted && Value.Is(text);

    public bool Accept(string text)
    {
        if (!At(text))
            return false;
        Advance();
        return true;
    }

    public void Expect(string text)
    {
        if (!Accept(text))
            throw Expected($"'{text}'");
    }

    /// <summary>Takes a word or a quoted string.</summary>
    public string Take(string what)
    {
        string value = Kind is TokenKind.Word or TokenKind.Quoted ? Value : throw Expected(what);
        Advance();
        return value;
    }

    public GraphFormatException Expected(string what) =>
        input.Error($"expected {what}, but {(Kind == TokenKind.End ? "the file ends: it is cut off" : $"found {Text.Cite(Value)}")}", Line);

    public int Deeper(int depth) =>
        depth < Limits.Nesting
            ? depth + 1
            : throw input.Error($"brackets are nested more than {Limits.Nesting} deep, which is the limit", Line);

    private void Advance()
    {
        SkipBlanks();
        Line = input.Line;
        if (line is null)
            (Kind, Value) = (TokenKind.End, "");
        else if (line[at] == '"' || (likeC && line[at] == '<'))
            (Kind, Value) = (TokenKind.Quoted, ReadString());
        else
            (Kind, Value) = SymbolLength() is int length and > 0
                ? (TokenKind.Symbol, line[at..(at += length)])
                : (TokenKind.Word, ReadWord());
    }

    private bool Sees(string text) => line.AsSpan(at).StartsWith(text, StringComparison.Ordinal);

    private int SymbolLength() =>
        likeC && (Sees("--") || Sees("->")) ? 2
        : (likeC ? Symbols + "+" : "[]").Contains(line![at]) ? 1
        : 0;

    private string ReadWord()
    {
        int first = at++;
        bool AtComment() => likeC && (Sees("//") || Sees("/*"));
        while (at < line!.Length && !char.IsWhiteSpace(line[at]) && line[at] != '"' && SymbolLength() == 0 && !AtComment())
            at++;
        return line[first..at];
    }

    private void SkipBlanks()
    {
        for (bool inComment = false; line is not null;)
        {
            if (at >= line.Length || (!inComment && (line[at] == '#' || (likeC && Sees("//")))))
                (line, at) = (input.NextText(), 0);
            else if (likeC && Sees(inComment ? "*/" : "/*"))
                (inComment, at) = (!inComment, at + 2);
            else if (inComment || char.IsWhiteSpace(line[at]))
                at++;
            else
                return;
        }
    }

    /// <summary>A string in quotes or DOT's angle brackets. In DOT a backslash escapes itself, a quote or a line end.</summary>
    private string ReadString()
    {
        bool hasEscapes = likeC && line![at] == '"';
        string raw = Spelling = Quotes.Read(input, ref line!, ref at, hasEscapes ? '\\' : null, Line);
        if (!hasEscapes || !raw.Contains('\\'))
            return raw;
        string[] parts = [.. raw.Split(@"\\").Select(part => part.Replace("\\\n", "").Replace("\\\"", "\""))];
        Spelling = string.Join(@"\\", parts);
        return string.Join('\\', parts);
    }
}
