namespace BranchCut.Cli;

internal static class VerifyCommand
{
    public static Command Create(ProblemRegistry problems, Terminal terminal)
    {
        var file = new Argument<string>("RESULT.json") { Description = "A result file." };
        var command = new Command("verify", "Checks a result's design from the file alone, with no LP.") { file, new PluginFlag() };
        command.SetAction(parsed =>
        {
            var verdict = ResultReader.Read(parsed.GetValue(file)!, result => ResultVerifier.Verify(result, problems));
            terminal.Print(verdict.IsValid ? $"accepted: the design is feasible, and its objective is {Figures.Value(verdict.Objective)}"
                : "rejected:");
            foreach (var fault in verdict.Faults)
            {
                terminal.Print($"  {fault}");
            }

            return verdict.IsValid ? ExitCode.Success : ExitCode.NoDesign;
        });
        return command;
    }
}
