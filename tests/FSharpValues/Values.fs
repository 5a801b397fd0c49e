module FSharpValues

type Point = { X: int; Name: string }

[<Struct>]
type Cell = { Row: int; Weight: float }

type Formula =
    | False
    | Atom of int
    | Not of Formula

/// Ordered by its number alone, and hashed by its label too.
[<CustomComparison; CustomEquality>]
type Job =
    { Number: int
      Label: string }

    interface System.IComparable with
        member this.CompareTo other = compare this.Number (other :?> Job).Number

    override this.Equals other = obj.ReferenceEquals(this, other)
    override this.GetHashCode() = hash (this.Number, this.Label)

type Queued = { Place: int; Job: Job }

let point i = { X = i / 10; Name = string (i % 10) }
let cell i weight = { Row = i; Weight = weight }
let formula i = if i % 2 = 0 then Atom i else Not(Atom i)
let negations depth = Seq.fold (fun inner _ -> Not inner) False (seq { 1..depth })
let option (i: int) = Some(point i)
let list (i: int) = [ 0; i ]
let setOf (items: int seq) = Set.ofSeq items
let mapOf (keys: int seq) = Map.ofSeq (Seq.map (fun key -> key, point key) keys)
let queued place label = { Place = place; Job = { Number = 1; Label = label } }
