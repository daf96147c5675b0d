namespace RomanDomination;

/// <summary>What stands before the decimals of a number. The other mark, and spaces, group thousands.</summary>
public enum DecimalMark
{
    Auto,
    Point,
    Comma,
}
