using Releases;

// A user's program. Each line is "what was asked: the answer", and no answer may change from one release to the next.
switch (args[0])
{
    case "answers":
        Grid.Print();
        OtherElements.Print();
        NewerElements.Print();
        Families.Print();
        foreach (Question question in Kinds.Questions())
            Answers.Print(question.Name, () => question.Show(question.Prepare()()));
#if NET
        StoredJson.Print();
#endif
        break;
    case "hard":
        HardValues.Print();
        break;
#if NET
    case "work":
        Work.Print();
        break;
#endif
#if NET11_0_OR_GREATER
    case "newest":
        Newest.Check();
        break;
#endif
}
