namespace ListSets.Tests;

public class FirstOrDefaultParallelTests
{
    private static readonly SpanFamily<int, ImmutableArray<int>> Codes =
        Combinatorics.CartesianPower(Probe.Range(10), 9);

    private static readonly SpanFamily<int, ListSet<int>> Endless = Probe.Range(100).PowerSet();

    [Fact]
    public void ItEndsSoonAfterTheHit()
    {
        long rows = 0;
        List<double> progress = [];
        var options = new ParallelOptions { MaxDegreeOfParallelism = 2 };
        int? found = Codes.FirstOrDefaultParallel(Search, options, new Inline(progress.Add));
        Assert.Equal((1_234_567, 1), (found, progress[^1]));
        Assert.InRange(rows, 1_234_568, 500_000_000);

        int? Search(RowWalk<int> walk)
        {
            while (walk.MoveNext())
            {
                Interlocked.Increment(ref rows);
                if (walk.Current is [0, 0, 1, 2, 3, 4, 5, 6, 7])
                    return 1_234_567;
            }
            return null;
        }
    }

    [Fact]
    public void AnEarlierSliceWinsThoughItAnswersLater()
    {
        using var laterHasAnswered = new ManualResetEventSlim();
        Assert.Equal("earlier", Codes.FirstOrDefaultParallel(Search, progress: new Inline(Release)));

        void Release(double done)
        {
            if (done > 0)
                laterHasAnswered.Set();
        }

        string Search(RowWalk<int> walk)
        {
            if (walk.MoveNext() && walk.Current.ContainsAnyExcept(0))
                return "later";
            Assert.True(laterHasAnswered.Wait(TimeSpan.FromMinutes(1)));
            return walk.MoveNext() ? "earlier" : "ended too soon";
        }
    }

    [Fact]
    public void ALaterWalkEndsAndWhatItThrowsThenIsIgnored()
    {
        using var laterHasBegun = new ManualResetEventSlim();
        Assert.True(Endless.FirstOrDefaultParallel(walk =>
        {
            if (walk.MoveNext() && walk.Current.IsEmpty)
                return laterHasBegun.Wait(TimeSpan.FromMinutes(1));

            laterHasBegun.Set();
            while (walk.MoveNext())
                Thread.Yield();
            throw new KeyNotFoundException();
        }));
    }

    [Fact]
    public void ALaterFailureWaitsForTheEarlierSlices()
    {
        Assert.Equal("hit", AfterALaterSliceHasFailed(() => "hit"));
        Assert.Throws<IOException>(() => AfterALaterSliceHasFailed(() => throw new IOException()));
        Assert.Throws<KeyNotFoundException>(() => AfterALaterSliceHasFailed(() => null));

        static string AfterALaterSliceHasFailed(Func<string> endFirstSlice)
        {
            using var laterIsDone = new ManualResetEventSlim();
            return Endless.FirstOrDefaultParallel(Search, progress: new Inline(done =>
            {
                if (done > 0)
                    laterIsDone.Set();
            }));

            string Search(RowWalk<int> walk)
            {
                if (!(walk.MoveNext() && walk.Current.IsEmpty))
                    throw new KeyNotFoundException();
                Assert.True(laterIsDone.Wait(TimeSpan.FromMinutes(1)));
                return walk.MoveNext() ? endFirstSlice() : "ended too soon";
            }
        }
    }

    [Fact]
    public void WithNoHitItGivesDefault()
    {
        Assert.Null(Codes.Slice(0, 5000).FirstOrDefaultParallel(_ => (string)null));
        Assert.False(Codes.Slice(0, 0).FirstOrDefaultParallel(walk => walk.MoveNext()));
    }

    [Fact]
    public void AFailureOrACancellationEndsTheSearch()
    {
        using var source = new CancellationTokenSource();
        Assert.Throws<IOException>(() => After1000Rows(() => throw new IOException(), default));
        var thrown = Assert.Throws<OperationCanceledException>(() => After1000Rows(source.Cancel, source.Token));
        Assert.Equal(source.Token, thrown.CancellationToken);

        static bool After1000Rows(Action act, CancellationToken token)
        {
            int rows = 0;
            return Endless.FirstOrDefaultParallel(Search, new() { CancellationToken = token });

            bool Search(RowWalk<int> walk)
            {
                while (walk.MoveNext())
                {
                    if (Interlocked.Increment(ref rows) >= 1000)
                        act();
                }
                return true;
            }
        }
    }

    private sealed class Inline(Action<double> report) : IProgress<double>
    {
        public void Report(double value) => report(value);
    }
}
