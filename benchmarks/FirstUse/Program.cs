using FirstUse;

// With no argument, prints the median time of each case over many new processes. With one, times that case.
if (args.Length == 0)
    Report.Print();
else
    Clock.Time(args[0]);
