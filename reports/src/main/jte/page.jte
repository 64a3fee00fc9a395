@param Page page
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:">
<title>srfi-strings report</title>
<link rel="icon" href="data:,">
<style>$unsafe{Page.resource("report.css")}</style>
</head>
<body>
<svg class="shapes" aria-hidden="true"><defs>
@for(int i = 0; i < Marks.SHAPES.size(); i++)
<path id="shape${i}" d="${Marks.SHAPES.get(i)}"></path>
@endfor
</defs></svg>
<header>
  <h1>srfi-strings report</h1>
  <nav aria-label="Sections">
    @if(page.hasBackends())
    <a href="#answer">Answer</a>
    @endif
    @if(!page.schemes.schemes.isEmpty())
    <a href="#schemes">Schemes</a>
    @endif
    <a href="#conformance">Conformance</a>
    @if(page.hasBackends())
    <a href="#guarantees">Guarantees</a>
    <a href="#speed">Speed and memory</a>
    @endif
    <a href="#method">Method</a>
  </nav>
</header>
<main>
@if(page.hasBackends())
@template.answer(page)
@endif
@if(!page.schemes.schemes.isEmpty())
@template.schemes(page.schemes)
@endif
@template.conformance(page.matrix)
@if(page.hasBackends())
@template.guarantees(page.guarantees, page.marks)
@template.speed(page)
@endif
@template.method(page)
</main>
@if(!page.matrix.rules.isEmpty())
<script type="application/json" id="rule-data">$unsafe{page.matrix.json()}</script>
<script>$unsafe{Page.resource("report.js")}</script>
@endif
</body>
</html>
