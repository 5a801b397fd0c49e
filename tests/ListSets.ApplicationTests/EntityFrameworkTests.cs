using System.ComponentModel.DataAnnotations.Schema;
using System.Text.Json;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;

namespace ListSets.ApplicationTests;

public sealed class EntityFrameworkTests : IDisposable
{
    private readonly SqliteConnection _connection = new("Data Source=:memory:");

    public EntityFrameworkTests()
    {
        _connection.Open();
        using var db = new Blog(_connection);
        db.Database.EnsureCreated();
        db.Posts.AddRange(Enumerable.Range(1, 5).Select(id => new Post { Id = id, Tags = [$"t{id}", "all"] }));
        db.SaveChanges();
    }

    public void Dispose() => _connection.Dispose();

    [Fact]
    public void ContainsBecomesAnInClause()
    {
        using var db = new Blog(_connection);
        ListSet<int> ids = [4, 2, 9];

        IQueryable<Post> chosen = db.Posts.Where(post => ids.Contains(post.Id));

        Assert.Contains(" IN (", chosen.ToQueryString(), StringComparison.Ordinal);
        Assert.Equal([2, 4], chosen.OrderBy(post => post.Id).Select(post => post.Id));

        ids = [];
        Assert.Empty(chosen);
    }

    [Fact]
    public void AConvertedPropertyRoundTripsAndIsTrackedByValue()
    {
        using (var db = new Blog(_connection))
        {
            db.Posts.Find(1).Tags = ["all", "t1"];
            db.Posts.Find(2).Tags |= ["new"];
            Assert.Equal(1, db.SaveChanges());
        }

        using var reopened = new Blog(_connection);
        Assert.Equal("{all, new, t2}", reopened.Posts.Find(2).Tags.ToString());
    }

    [Fact]
    public void AConvertedPropertyCannotBeQueried()
    {
        using var db = new Blog(_connection);
        Assert.Throws<InvalidOperationException>(() => db.Posts.Count(post => post.Tags.Contains("all")));
    }

    [Fact]
    public void AStoredArraySavesTracksAndQueries()
    {
        using (var db = new Blog(_connection))
        {
            db.Notes.AddRange(new() { Id = 1, Tags = ["red", "big"] }, new() { Id = 2 }, new() { Id = 3 });
            db.SaveChanges();
            db.Notes.Find(1).Tags = ["big", "red"];
            db.Notes.Find(2).Tags |= ["red"];
            Assert.Equal(1, db.SaveChanges());
        }

        using var reopened = new Blog(_connection);
        Note[] red = [.. reopened.Notes.Where(note => note.StoredTags.Contains("red")).OrderBy(note => note.Id)];
        Assert.Equal(["{big, red}", "{red}"], red.Select(note => note.Tags.ToString()));
    }

    // begin-snippet: app-entity
    private sealed class Note
    {
        public int Id { get; set; }

        public string[] StoredTags { get; set; } = [];

        [NotMapped]
        public ListSet<string> Tags { get => [.. StoredTags]; set => StoredTags = [.. value]; }
    }
    // end-snippet

    private sealed class Post
    {
        public int Id { get; set; }

        public ListSet<string> Tags { get; set; } = [];
    }

    private sealed class Blog(SqliteConnection connection) : DbContext
    {
        public DbSet<Post> Posts => Set<Post>();

        public DbSet<Note> Notes => Set<Note>();

        protected override void OnConfiguring(DbContextOptionsBuilder optionsBuilder) =>
            optionsBuilder.UseSqlite(connection);

        protected override void OnModelCreating(ModelBuilder modelBuilder)
        {
            // begin-snippet: app-column
            modelBuilder.Entity<Post>().Property(post => post.Tags).HasConversion(
                tags => JsonSerializer.Serialize(tags, JsonSerializerOptions.Default),
                json => JsonSerializer.Deserialize<ListSet<string>>(json, JsonSerializerOptions.Default));
            // end-snippet
        }
    }
}
