namespace BranchCut.Optical;

internal sealed class MipDescription() : ProblemDescription("mip")
{
    public override Verdict Verify(Field file, Claims claims) => MipResult.Verify(file, claims);

    public override ProblemTerms Terms(Field file) => new("Mixed-integer program", "", [Maximizes(file) ? "maximize" : "minimize"]);

    public override bool Maximizes(Field file) => file["instance"]["maximize"] is { IsMissing: false, Flag: true };
}
