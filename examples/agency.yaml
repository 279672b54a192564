# An invented agency's variant of jssc-2003: a tighter limit on residual displacement, and one more check.
format: shosa-rules/1
id: example-agency
version: "1.0.0"
title: {en: Example agency variant, ja: 発注者独自基準の例}
extends: jssc-2003

references:
  manual: {en: Example design manual (invented), ja: 設計要領の例（架空）}

provisions:
  residual_limit:  # replaces the provision of that name
    title: {en: Allowable residual displacement, ja: 残留変位の制限値}
    symbol: δ_Ra
    unit: mm
    table:
      by: health
      rows: {1: height / 1000, 2: height / 300, 3: height / 150}
    source: {cite: manual, clause: "3.2", status: unconfirmed}
    examples:
      - {given: {health: 3, height: 12 m}, value: 80 mm}

checks:
  drift:
    title: {en: Drift, ja: 変形角}
    for: steel-pier
    when: motion != "L1"
    demand: max_displacement
    limit: min(height / 50, 250 * mm)
    source: {cite: manual, clause: "3.3", status: unconfirmed}
    examples:
      - {given: {motion: L2-II, height: 10 m, max_displacement: 200 mm}, verdict: pass}
      - {given: {motion: L2-II, height: 10 m, max_displacement: 201 mm}, verdict: fail}
