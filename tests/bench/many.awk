# The Markdown table for many stars and the universe. results.awk goes first.

function row(measure, native, wasm, target, met) {
  printf "| %s | %s | %s | %s | %s |\n", measure, native, wasm, target, met ? "met" : "missed"
}

function cost(build, name) {
  return sprintf("%s, %.1f steps", duration(best[build " " name]), best[build " " name] / best[build " baseline-step"])
}

function whole_run(measure, name, most) {
  row(measure, cost("native", name), cost("simd", name), "≤ " duration(most), best["simd " name] <= most)
}

function front_error(measure, name, most) {
  row(measure, sprintf("%.2f%%", best["native " name]), sprintf("%.2f%%", best["simd " name]), "≤ " most "%",
      best["simd " name] <= most)
}

function ratio(build, larger, smaller) { return best[build " " larger] / best[build " " smaller] }

function growth(measure, larger, smaller, most) {
  row(measure, sprintf("%.2f ×", ratio("native", larger, smaller)), sprintf("%.2f ×", ratio("simd", larger, smaller)),
      "≤ " most, ratio("simd", larger, smaller) <= most)
}

END {
  print "| Measure | Native | WASM | Target in WASM | Verdict |"
  print "|---|---|---|---|---|"
  whole_run("8 stars on 128², preview, to 10 Myr", "stars-preview", 0.008)
  whole_run("The same to 500 Myr", "stars-late-preview", 0.008)
  front_error("Error of a front on 128², preview", "stars-preview-error", 1.5)
  whole_run("8 stars on 256², to 10 Myr", "stars", 0.08)
  whole_run("The same to 500 Myr", "stars-late", 0.08)
  front_error("Error of a front on 256²", "stars-error", 0.3)
  whole_run("The universe on 32³", "universe-preview", 0.2)
  whole_run("The universe on 64³", "universe", 2.5)
  growth("2000 galaxies against 200, time", "universe", "universe-few", 2)
  growth("20,000 galaxies against 2000, time", "universe-crowded", "universe", 2)
  growth("128³ against 64³, time of a step", "universe-fine-step", "universe-step", 12)
  memory = ratio("native", "universe-fine-bytes", "universe-bytes")
  row("128³ against 64³, memory", sprintf("%.2f × %.3g MB", memory, best["native universe-bytes"] / 1e6), "", "≤ 9",
      memory <= 9)
  printf "\nSteps are the baseline's, of %s natively and %s in WASM.\n", duration(best["native baseline-step"]),
         duration(best["simd baseline-step"])
}
