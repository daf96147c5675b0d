using System.Management.Automation;

namespace RomanDomination.PowerShell;

public sealed class ModuleStart : IModuleAssemblyInitializer
{
    /// <summary>
    /// ConvertTo-Json warns when a list's items are objects below its default depth. So to serialisers an item is its text, with its
    /// parts as properties.
    /// </summary>
    public void OnImport() =>
        FlatList.ForSerialisers = item =>
            item switch
            {
                Edge edge => Flat(item, ("Source", edge.Source), ("Target", edge.Target)),
                Violation violation => Flat(item, ("Vertex", violation.Vertex), ("Reason", violation.Reason)),
                TracePoint point => Flat(item, ("Seconds", point.Seconds), ("Weight", point.Weight), ("Cost", point.Cost)),
                _ => item,
            };

    private static PSObject Flat(object item, params (string Name, object Value)[] parts)
    {
        var flat = new PSObject(item.ToString());
        flat.TypeNames.Insert(0, item.GetType().FullName);
        foreach ((string name, object value) in parts)
            flat.Properties.Add(new PSNoteProperty(name, value));
        return flat;
    }
}
