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
    <a href="#answer">Answer</a>
    <a href="#conformance">Conformance</a>
    <a href="#guarantees">Guarantees</a>
    <a href="#speed">Speed and memory</a>
    <a href="#method">Method</a>
  </nav>
</header>
<main>
@template.answer(page)
@template.conformance(page.matrix)
@template.guarantees(page.guarantees, page.marks)
@template.speed(page)
@template.method(page)
</main>
@if(!page.matrix.rules.isEmpty())
<script type="application/json" id="rule-data">$unsafe{page.matrix.json()}</script>
<script>$unsafe{Page.resource("report.js")}</script>
@endif
</body>
</html>
