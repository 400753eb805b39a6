namespace BranchCut;

/// <summary>
/// Rounds the integer variables one by one, the surest first, propagating after each; an LP then sets the continuous ones.
/// </summary>
internal sealed class RoundingHeuristic : IHeuristic
{
    private Locks? locks;

    public HeuristicSchedule Schedule { get; } = new() { Share = 0.02, Slice = 200, Advance = 5000 };

    public void Run(HeuristicContext context)
    {
        locks ??= new Locks(context);
        var variables = context.Variables;
        var order = variables
            .Where(variable => variable.IsInteger && context.Lower[variable.Index] < context.Upper[variable.Index])
            .ToArray();
        var keys = Array.ConvertAll(order, variable => Math.Abs(context[variable] - Math.Round(context[variable])) - variable.Priority);
        Array.Sort(keys, order);
        context.Spend(1 + (order.Length / 10));
        using var probe = context.Probe();
        foreach (var variable in order)
        {
            if (!Fix(context, probe, variable))
            {
                return;
            }
        }

        if (order.Length > 0 && variables.All(variable => variable.IsInteger))
        {
            context.Submit(context.Lower);
        }
        else if (probe.Solve(iterationLimit: 10_000).IsOptimal)
        {
            context.Submit(probe.Values);
        }
    }

    private bool Fix(HeuristicContext context, Probe probe, Variable variable)
    {
        var j = variable.Index;
        var value = Math.Clamp(context[variable], context.Lower[j], context.Upper[j]);
        var isWhole = Math.Abs(value - Math.Round(value)) < 1e-6;
        var up = locks!.SaferDirection(variable) ?? value - Math.Floor(value) >= 0.5;
        var first = isWhole ? Math.Round(value) : up ? Math.Ceiling(value) : Math.Floor(value);
        var second = first + (first > value || first == context.Upper[j] ? -1 : 1);
        var mark = probe.Mark;
        if (probe.Restrict(variable, first, first))
        {
            return true;
        }

        probe.Backtrack(mark);
        return probe.Restrict(variable, second, second);
    }
}
