// The picture of a link's preview, 1200 by 630 pixels: the title and the summary's chart.
#set page(width: 600pt, height: 315pt, margin: 18pt, fill: white)
#set text(font: "Noto Sans CJK KR", size: 20pt, weight: "bold")
#sys.inputs.title
#block(height: 1fr, above: 12pt, image(bytes(sys.inputs.chart), width: 100%, height: 100%, fit: "contain"))
