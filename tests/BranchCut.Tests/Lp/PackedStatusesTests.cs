namespace BranchCut.Tests;

public class PackedStatusesTests
{
    [Theory]
    [InlineData(1, 0)]
    [InlineData(2, 7)]
    [InlineData(3, 300)]
    [InlineData(4, 2000)]
    public void Every_generation_reads_back_as_it_was_written(int seed, int length)
    {
        var random = new Random(seed);
        int[] first = [.. Enumerable.Range(0, length).Select(_ => random.Next(4))];
        var family = new Dictionary<int[], PackedStatuses> { [first] = new(first, null) };
        for (var step = 0; step < 200; step++)
        {
            var (parent, packed) = family.ElementAt(random.Next(family.Count / 2, family.Count));
            var child = new int[Math.Max(0, parent.Length + random.Next(-5, 7))];
            Array.Copy(parent, child, Math.Min(parent.Length, child.Length));
            for (var pivots = random.Next(8); pivots > 0 && child.Length > 0; pivots--)
            {
                child[random.Next(3) == 0 ? ^1 : random.Next(child.Length)] = random.Next(4);
            }

            family[child] = new PackedStatuses(child, packed);
        }

        Assert.All(family, member => Assert.Equal(member.Key, Enumerable.Range(0, member.Value.Count).Select(k => member.Value[k])));
    }

    [Fact]
    public void A_child_a_pivot_away_takes_a_fraction_of_its_parents_memory()
    {
        var statuses = new int[40_000];
        var start = GC.GetAllocatedBytesForCurrentThread();
        var parent = new PackedStatuses(statuses, null);
        var afterParent = GC.GetAllocatedBytesForCurrentThread();
        statuses[17] = ILpSolver.Basic;
        var child = new PackedStatuses(statuses, parent);
        var afterChild = GC.GetAllocatedBytesForCurrentThread();

        Assert.InRange(afterChild - afterParent, 0, (afterParent - start) / 10);
        Assert.Equal([ILpSolver.AtLower, ILpSolver.Basic], [parent[17], child[17]]);
    }
}
