<?xml version="1.0" encoding="utf-8"?>
<!-- The public members of the last release that today's package lacks. Each needs a step in docs/upgrading.md. -->
<Suppressions>
  <Suppression>
    <DiagnosticId>CP0002</DiagnosticId>
    <Target>M:ListSets.ListSetsGeneratedCode.Compare``1(``0,``0)</Target>
    <Left>lib/net10.0/ListSets.dll</Left>
    <Right>lib/net10.0/ListSets.dll</Right>
    <IsBaselineSuppression>true</IsBaselineSuppression>
  </Suppression>
  <Suppression>
    <DiagnosticId>CP0002</DiagnosticId>
    <Target>M:ListSets.ListSetsGeneratedCode.Hash``1(System.Int32,``0)</Target>
    <Left>lib/net10.0/ListSets.dll</Left>
    <Right>lib/net10.0/ListSets.dll</Right>
    <IsBaselineSuppression>true</IsBaselineSuppression>
  </Suppression>
  <Suppression>
    <DiagnosticId>CP0002</DiagnosticId>
    <Target>M:ListSets.ListSetsGeneratedCode.Register(System.Reflection.Assembly,System.Func{System.Type,System.Object})</Target>
    <Left>lib/net10.0/ListSets.dll</Left>
    <Right>lib/net10.0/ListSets.dll</Right>
    <IsBaselineSuppression>true</IsBaselineSuppression>
  </Suppression>
</Suppressions>
