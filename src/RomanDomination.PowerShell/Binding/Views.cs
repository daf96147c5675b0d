using System.Management.Automation;

namespace RomanDomination.PowerShell;

/// <summary>Chooses a Solution's table in RomanDomination.Format.ps1xml, by a type name.</summary>
internal static class Views
{
    /// <summary>With prices, the table leads with the cost.</summary>
    public static object Of(Solution solution) => solution.Priced is null ? solution : Named(solution, "Priced");

    /// <summary>The table that shows the labelling.</summary>
    public static object OfOptimum(Solution solution) => Named(solution, "Optimum");

    private static PSObject Named(Solution solution, string view)
    {
        var item = PSObject.AsPSObject(solution);
        if ($"{typeof(Solution).FullName}#{view}" is var name && !item.TypeNames.Contains(name))
            item.TypeNames.Insert(0, name);
        return item;
    }
}
