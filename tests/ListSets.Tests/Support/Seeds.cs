[assembly: Properties(Replay = "20261221,7", QuietOnSuccess = true)]
