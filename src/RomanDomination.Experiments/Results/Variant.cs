namespace RomanDomination.Experiments.Results;

/// <summary>How a run went about its question: a method with its options.</summary>
internal sealed record Variant(Method Method, string Options)
{
    /// <summary>A name for each: its method, and the options that tell it from the method's other variants.</summary>
    public static OrderedDictionary<Variant, string> Names(IEnumerable<Variant> variants)
    {
        OrderedDictionary<Variant, string> names = [];
        foreach (IGrouping<Method, Variant> method in variants.Distinct().GroupBy(variant => variant.Method))
        {
            string[] common = [.. method.First().Words().Where(word => method.All(variant => variant.Words().Contains(word)))];
            foreach (Variant variant in method)
                names[variant] = string.Join(' ', variant.Words().Except(common).Select(Brief).Prepend(method.Key.ToString()));
        }
        return names;
    }

    private static string Brief(string option) => option.Split('=') is ["Formulation" or "Solver", string value] ? value : option;

    private string[] Words() => Options.Split(' ', StringSplitOptions.RemoveEmptyEntries);
}
