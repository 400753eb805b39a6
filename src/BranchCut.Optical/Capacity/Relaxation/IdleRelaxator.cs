namespace BranchCut.Optical;

/// <summary>Stands in where the link relaxation does not apply, as under a user's objective, of which the levels say nothing.</summary>
internal sealed class IdleRelaxator : IRelaxator
{
    public void Relax(RelaxationContext context) => context.WarmStart = null;
}
