namespace ListSets.Benchmarks;

/// <summary>The loops on sorted arrays that anyone would write.</summary>
internal static class SortedArrays
{
    public static bool IsSubset(int[] small, int[] large)
    {
        if (small.Length > large.Length)
            return false;

        int j = 0;
        foreach (int item in small)
        {
            while (j < large.Length && large[j] < item)
                j++;
            if (j == large.Length || large[j] != item)
                return false;
            j++;
        }
        return true;
    }

    public static bool Overlap(int[] a, int[] b)
    {
        for (int i = 0, j = 0; i < a.Length && j < b.Length;)
        {
            if (a[i] < b[j])
                i++;
            else if (a[i] > b[j])
                j++;
            else
                return true;
        }
        return false;
    }

    public static int IntersectCount(int[] a, int[] b)
    {
        int count = 0;
        for (int i = 0, j = 0; i < a.Length && j < b.Length;)
        {
            if (a[i] < b[j])
                i++;
            else if (a[i] > b[j])
                j++;
            else
                (i, j, count) = (i + 1, j + 1, count + 1);
        }
        return count;
    }

    public static int[] Intersect(int[] a, int[] b)
    {
        Span<int> result = stackalloc int[a.Length];
        int count = 0;
        for (int i = 0, j = 0; i < a.Length && j < b.Length;)
        {
            if (a[i] < b[j])
                i++;
            else if (a[i] > b[j])
                j++;
            else
                (result[count++], j) = (a[i++], j + 1);
        }
        return result[..count].ToArray();
    }

    public static int[] Subtract(int[] a, int[] b)
    {
        Span<int> result = stackalloc int[a.Length];
        int count = 0, j = 0;
        foreach (int item in a)
        {
            while (j < b.Length && b[j] < item)
                j++;
            if (j == b.Length || b[j] != item)
                result[count++] = item;
        }
        return result[..count].ToArray();
    }

    public static int[] Union(int[] a, int[] b)
    {
        Span<int> result = stackalloc int[a.Length + b.Length];
        int count = 0, j = 0;
        foreach (int item in a)
        {
            while (j < b.Length && b[j] < item)
                result[count++] = b[j++];
            if (j < b.Length && b[j] == item)
                j++;
            result[count++] = item;
        }
        while (j < b.Length)
            result[count++] = b[j++];
        return result[..count].ToArray();
    }
}
