namespace BranchCut.Tests;

internal sealed class InlineSeparator(Action<SeparationContext> separate) : ISeparator
{
    public void Separate(SeparationContext context) => separate(context);
}

internal sealed class InlineLazyConstraint(Func<Solution, IEnumerable<Row>> check) : ILazyConstraint
{
    public IEnumerable<Row> Check(Solution candidate) => check(candidate);
}

internal sealed class InlinePricer(Action<PricingContext> price) : IPricer
{
    public void Price(PricingContext context) => price(context);
}

internal sealed class InlineRule(Func<BranchingContext, IReadOnlyList<Branch>?> split) : IBranchingRule
{
    public IReadOnlyList<Branch>? Split(BranchingContext context) => split(context);
}

internal sealed class InlineSelector(Comparison<SearchNode> compare) : INodeSelector
{
    public int Compare(SearchNode a, SearchNode b) => compare(a, b);
}

internal sealed class InlineHeuristic(Action<HeuristicContext> run) : IHeuristic
{
    public HeuristicSchedule Schedule { get; init; } = new();

    public void Run(HeuristicContext context) => run(context);
}

internal sealed class InlineObserver(Action<SearchEvent> observe) : ISearchObserver
{
    public void Observe(SearchEvent searchEvent) => observe(searchEvent);
}
