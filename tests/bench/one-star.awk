# The Markdown table for one star. results.awk goes first.

function row(measure, sides, figure, target, met) {
  printf "| %s | %s | %s | %s | %s |\n", measure, sides, figure, target, met ? "met" : "missed"
}

function times(a, b) { return duration(best[a]) ", " duration(best[b]) }

function faster(measure, ours, other, least,    ratio) {
  ratio = best[other] / best[ours]
  row(measure, times(ours, other), sprintf(ratio < 100 ? "%.2f" : "%.0f", ratio) " × the speed", "≥ " least,
      ratio >= least)
}

function dearer(measure, ours, other, most,    ratio) {
  ratio = best[ours] / best[other]
  row(measure, times(ours, other), sprintf(ratio < 10 ? "%.2f" : "%.1f", ratio) " × the time", "≤ " most, ratio <= most)
}

function in_time(measure, name, most) {
  row(measure, "", duration(best[name]), "≤ " duration(most), best[name] <= most)
}

END {
  print "| Measure | The two sides | Result | Target | Verdict |"
  print "|---|---|---|---|---|"
  faster("z = 15 front against the baseline, native", "native front", "native baseline-front", 500)
  faster("z = 15 front against the baseline, WASM", "simd front", "simd baseline-front", 500)
  faster("One step against the baseline, WASM", "simd step", "simd baseline-step", 1)
  faster("WASM SIMD against scalar WASM", "simd step", "scalar step", 2.5)
  faster("One step against the baseline, native", "native step", "native baseline-step", 2)
  faster("Two threads against one", "threads volume-step", "native volume-step", 1.6)
  same = best["threads volume-result"] == best["native volume-result"]
  row("Two threads' result against one's", "every cell and the ledger", same ? "same" : "different", "same", same)
  dearer("Real gas step against plain hydrogen, native", "native real-step", "native step", 25)
  dearer("Real gas step against plain hydrogen, WASM", "simd real-step", "simd step", 25)
  dearer("That step with metals and dust, native", "native enriched-step", "native real-step", 1.5)
  dearer("That step with metals and dust, WASM", "simd enriched-step", "simd real-step", 1.5)
  dearer("A nebula's step with metals and dust, native", "native nebula-step", "native clean-nebula-step", 1.5)
  dearer("A nebula's step with metals and dust, WASM", "simd nebula-step", "simd clean-nebula-step", 1.5)
  in_time("HII40 to equilibrium with its lines, WASM", "simd hii40", 0.02)
  in_time("Solving the showpiece, WASM", "simd showpiece", 2)
  dearer("Ten times the cells, time", "native tenfold-run", "native run", 12)

  bytes = best["native bytes"]
  growth = best["native tenfold-bytes"] / bytes
  per_cell = bytes / best["native cells"]
  row("Ten times the cells, memory", sprintf("%.3g MB, %.3g MB", growth * bytes / 1e6, bytes / 1e6),
      sprintf("%.1f × the memory", growth), "≤ 11", growth <= 11)
  row("Memory, plain hydrogen", sprintf("%d bytes, %d cells", bytes, best["native cells"]),
      sprintf("%.1f bytes a cell", per_cell), "≤ 16", per_cell <= 16)
  printf "\nEach plain hydrogen step is the mean of a run of %d.\n", best["native steps"]
}
