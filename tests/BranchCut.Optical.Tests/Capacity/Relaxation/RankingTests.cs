namespace BranchCut.Optical.Tests;

public class RankingTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(40)]
    [InlineData(250)]
    [InlineData(3000)]
    public void The_values_above_a_threshold_come_highest_first(int count)
    {
        var random = new Random(count);
        var ranking = new Ranking(count);
        foreach (var threshold in new[] { 0f, 0.5f, 0.95f, 2f })
        {
            var values = new float[Lanes.Padded(count)];
            for (var k = 0; k < count; k++)
            {
                values[k] = random.Next(-100, 200) / 199f;
            }

            var order = ranking.Above(values, threshold).ToArray();

            Assert.Equal(Enumerable.Range(0, count).Where(k => values[k] > threshold), order.Order());
            Assert.Equal(values.Where(value => value > threshold).OrderDescending(), order.Select(k => values[k]));
        }
    }
}
