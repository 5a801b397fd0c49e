using Releases;

// A user's program. Each line is "what was asked: the answer", and no answer may change from one release to the next.
Grid.Print();
OtherElements.Print();
Families.Print();
StoredJson.Print();
