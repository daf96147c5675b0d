using System.Diagnostics;
using RomanDomination.Experiments.Results;
using RomanDomination.Hosting;

namespace RomanDomination.Tests;

public class StorageTests : WithFolder
{
    [Fact]
    public void A_write_follows_symbolic_links_and_keeps_the_mode()
    {
        if (OperatingSystem.IsWindows())
            return;
        const UnixFileMode Mode = UnixFileMode.UserRead | UnixFileMode.UserExecute | UnixFileMode.GroupWrite;
        Directory.CreateDirectory(At("deep/inner"));
        File.SetUnixFileMode(Save("deep/real", "old"), Mode);
        Directory.CreateSymbolicLink(At("short"), "deep/inner");
        File.CreateSymbolicLink(At("deep/inner/link"), "../real");
        File.CreateSymbolicLink(At("dangling"), "deep/fresh");
        AtomicFile.Write(At("short/link"), writer => writer.Write("new"));
        AtomicFile.Write(At("dangling"), writer => writer.Write("made"));
        Assert.Equal(("new", "made"), (File.ReadAllText(At("deep/real")), File.ReadAllText(At("deep/fresh"))));
        Assert.Equal((Mode, "../real"), (File.GetUnixFileMode(At("deep/real")), new FileInfo(At("short/link")).LinkTarget));

        File.CreateSymbolicLink(At("loop"), "loop");
        Assert.Contains("circle", Assert.Throws<IOException>(() => AtomicFile.Write(At("loop"), _ => { })).Message);
    }

    [Fact]
    public async Task A_pipe_is_written_to_and_not_replaced()
    {
        if (OperatingSystem.IsWindows())
            return;
        await Process.Start("mkfifo", [At("pipe")]).WaitForExitAsync();
        using Process reader = Process.Start(new ProcessStartInfo("cat", [At("pipe")]) { RedirectStandardOutput = true });
        AtomicFile.Write(At("pipe"), writer => writer.Write("through"));
        Assert.Equal(("through", 0), (await reader.StandardOutput.ReadToEndAsync(), new FileInfo(At("pipe")).Length));
    }

    [Fact]
    public void A_full_disk_is_reported_under_the_name_that_was_given()
    {
        string path = Save("kept.txt", "old");
        IOException error = Assert.Throws<IOException>(() =>
            AtomicFile.WriteBytes(path, stream => throw new IOException($"No space left on device : '{((FileStream)stream).Name}'"))
        );
        Assert.Equal(($"No space left on device : '{path}'", "old"), (error.Message, File.ReadAllText(path)));
        Assert.Single(Directory.GetFiles(Folder));
    }

    [Fact]
    public void Stores_that_save_a_graph_at_once_all_succeed()
    {
        for (int order = 2; order < 12; order++)
        {
            Graph graph = GraphFamilies.Create(GraphFamily.Path, [order]);
            Parallel.For(0, 8, _ =>
            {
                var store = new GraphStore(Folder, Assert.Fail);
                store.Save(graph);
                Assert.Equal(graph.Size, store.Load(graph.Hash, "g").Size);
            });
        }
        Assert.Equal(10, Directory.GetFiles(Folder).Length);
    }

    private string At(string name) => Path.Combine(Folder, name);
}
