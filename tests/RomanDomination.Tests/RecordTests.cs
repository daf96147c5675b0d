using RomanDomination.Experiments.Suites;

namespace RomanDomination.Tests;

public class RecordTests
{
    [Fact]
    public void Each_catalogued_record_has_a_valid_labelling_of_its_weight()
    {
        var catalog = new Catalog(Repository.PathOf("instances/catalog.yaml"));
        List<KnownValue> records = catalog.Known.FindAll(known => known.Source == "records");
        Assert.Equal(Directory.GetFiles(Repository.PathOf("instances/records")).Length, records.Count);
        Assert.NotEmpty(records);
        Assert.All(records, record =>
        {
            var labelling = Labelling.Parse(
                File.ReadAllText(Repository.PathOf($"instances/records/{record.Instance}.{record.Problem}.txt"))
            );
            LabellingCheck check = RomanSolver.Check(
                catalog.Instances.Single(instance => instance.Graph.Name == record.Instance).Graph,
                labelling,
                record.Problem
            );
            Assert.Equal((true, record.Value), (check.Valid, check.Weight));
        });
    }
}
