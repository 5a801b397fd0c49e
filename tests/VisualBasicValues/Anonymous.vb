Public NotInheritable Class Anonymous
    Public Shared Function Keyed(id As Integer, name As String) As Object
        Return New With {Key id, Key name}
    End Function

    Public Shared Function PartlyKeyed(id As Integer, name As String) As Object
        Return New With {Key id, name}
    End Function
End Class
