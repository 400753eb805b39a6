namespace BranchCut.Tests;

public enum LpFault
{
    Failure,
    FalseInfeasibility,
    FalseCutoff,
    FalseUnboundedness,
    WrongDuals,
    HugeDuals,
    NotANumber,
    WrongValues,
    WrongTableau,
    NoRays,
}

/// <summary>HiGHS, except that this share of its answers is wrong.</summary>
internal sealed class FaultyLpSolver(Func<bool> shouldStop, LpFault fault, double share, int seed)
    : ForwardingLpSolver(new HighsSolver(shouldStop))
{
    private readonly Random random = new(seed);

    public override LpStatus Solve(LpMethod method, double cutoff, int iterationLimit)
    {
        var status = base.Solve(method, cutoff, iterationLimit);
        return Strikes(LpFault.Failure) ? LpStatus.Failed
            : Strikes(LpFault.FalseInfeasibility) ? LpStatus.Infeasible
            : Strikes(LpFault.FalseCutoff) ? LpStatus.Cutoff
            : Strikes(LpFault.FalseUnboundedness) ? LpStatus.Unbounded
            : status;
    }

    public override void GetSolution(Span<double> values, Span<double> duals)
    {
        base.GetSolution(values, duals);
        Spoil(LpFault.WrongDuals, duals, dual => (dual * 2 * random.NextDouble()) + random.NextDouble() - 0.5);
        Spoil(LpFault.HugeDuals, duals, dual => dual + (1e17 * (random.NextDouble() - 0.5)));
        Spoil(LpFault.NotANumber, duals, _ => double.NaN);
        Spoil(LpFault.WrongValues, values, Math.Floor);
    }

    public override bool TryGetDualRay(Span<double> ray)
    {
        var hasRay = fault != LpFault.NoRays && base.TryGetDualRay(ray);
        return Spoil(LpFault.FalseInfeasibility, ray, _ => random.NextDouble() - 0.5) || hasRay;
    }

    public override bool TryGetBasisInverseRow(int position, Span<double> row)
    {
        var hasRow = base.TryGetBasisInverseRow(position, row);
        Spoil(LpFault.WrongTableau, row, weight => weight * (0.9 + (0.2 * random.NextDouble())));
        return hasRow;
    }

    private bool Strikes(LpFault kind) => fault == kind && random.NextDouble() < share;

    private bool Spoil(LpFault kind, Span<double> numbers, Func<double, double> change)
    {
        var strikes = Strikes(kind);
        for (var k = 0; strikes && k < numbers.Length; k++)
        {
            numbers[k] = change(numbers[k]);
        }

        return strikes;
    }
}
