"use strict";

// Draws each <figure class="chart"> from its data attributes. Days are counted from 1970-01-01.
(() => {
  const DAY = 86400;
  const MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];
  const STEPS = [1, 2, 7, 14].map((days) => days * DAY)
    .concat([1, 2, 3, 6].map((months) => months * 30 * DAY), [1, 2, 5, 10].map((years) => years * 365 * DAY));
  const drawn = new Map();

  const style = (name) => getComputedStyle(document.documentElement).getPropertyValue(name).trim();
  const words = (text) => (text ? text.split(" ") : []);
  const numbers = (texts) => texts.map((text) => (text === "-" ? null : Number(text)));
  const widened = (min, max, margin) => [min - margin, max + margin];
  const aroundZero = (_, min, max) => widened(0, 0, 1.15 * Math.max(-min, max) || 1);
  const isoDate = (seconds) => new Date(seconds * 1000).toISOString().slice(0, 10);

  function dateLabel(seconds, step) {
    const date = new Date(seconds * 1000);
    const month = MONTHS[date.getUTCMonth()];
    if (step >= 365 * DAY) return String(date.getUTCFullYear());
    return step >= 28 * DAY ? `${month} ${date.getUTCFullYear()}` : `${date.getUTCDate()} ${month}`;
  }

  function valueLabels(ticks, step) {
    const places = Math.min(10, (step.toFixed(10).replace(/0+$/, "").split(".")[1] ?? "").length);
    return ticks.map((tick) => tick.toLocaleString("en-US", { minimumFractionDigits: places, maximumFractionDigits: places }));
  }

  // Neighbouring days are joined, so that a restated period is one band.
  function runs(days, marked) {
    const found = [];
    days.forEach((day, i) => {
      if (!marked.has(day)) return;
      if (marked.has(days[i - 1])) found.at(-1)[1] = day;
      else found.push([day, day]);
    });
    return found;
  }

  function clipped(plot, paint) {
    const { ctx, bbox } = plot;
    ctx.save();
    ctx.beginPath();
    ctx.rect(bbox.left, bbox.top, bbox.width, bbox.height);
    ctx.clip();
    paint(ctx, bbox, (day) => plot.valToPos(day * DAY, "x", true), uPlot.pxRatio);
    ctx.restore();
  }

  function paintBands(plot, live, restated) {
    clipped(plot, (ctx, box, x, px) => {
      if (live !== null) {
        ctx.fillStyle = style("--ground");
        ctx.fillRect(box.left, box.top, x(live) - box.left, box.height);
      }
      for (const [first, last] of restated) {
        const left = x(first - 0.4) - 2 * px;
        const width = x(last + 0.4) + 2 * px - left;
        ctx.fillStyle = style("--restated-tint");
        ctx.fillRect(left, box.top, width, box.height);
        ctx.fillStyle = style("--restated");
        ctx.fillRect(left, box.top + box.height - 3 * px, width, 3 * px);
      }
    });
  }

  function paintMarks(plot, live, disrupted) {
    clipped(plot, (ctx, box, x, px) => {
      const floor = box.top + box.height;
      if (live !== null && x(live) <= box.left + box.width) {
        ctx.strokeStyle = ctx.fillStyle = style("--muted");
        ctx.lineWidth = px;
        ctx.setLineDash([3 * px, 3 * px]);
        ctx.beginPath();
        ctx.moveTo(x(live), box.top);
        ctx.lineTo(x(live), floor);
        ctx.stroke();
        const roomy = x(live) < box.left + box.width - 130 * px;
        ctx.font = `${11 * px}px ${style("--sans")}`;
        ctx.textAlign = roomy ? "left" : "right";
        ctx.textBaseline = "top";
        ctx.fillText(`Live from ${isoDate(live * DAY)}`, x(live) + (roomy ? 6 : -6) * px, box.top + 4 * px);
      }
      ctx.fillStyle = style("--bad");
      for (const day of disrupted) {
        ctx.beginPath();
        ctx.moveTo(x(day), floor - 13 * px);
        ctx.lineTo(x(day) - 5 * px, floor - 5 * px);
        ctx.lineTo(x(day) + 5 * px, floor - 5 * px);
        ctx.fill();
      }
    });
  }

  // A click opens the day under the pointer, unless it ends a drag. The arrow keys and Enter do the same.
  function operate(plot, area, days, link) {
    const open = () => link && plot.cursor.idx != null && location.assign(link + isoDate(days[plot.cursor.idx] * DAY));
    let pressedAt = 0;
    let pending;
    plot.over.addEventListener("mousedown", (event) => (pressedAt = event.clientX));
    plot.over.addEventListener("click", (event) => {
      clearTimeout(pending);
      if (event.detail === 1 && Math.abs(event.clientX - pressedAt) < 4) pending = setTimeout(open, 300);
    });
    area.addEventListener("keydown", (event) => {
      const step = { ArrowLeft: -1, ArrowRight: 1, PageUp: -21, PageDown: 21, Home: -Infinity, End: Infinity }[event.key];
      if (event.key === "Enter") open();
      if (step === undefined) return;
      event.preventDefault();
      const next = Math.max(0, Math.min(days.length - 1, (plot.cursor.idx ?? days.length - 1) + step));
      plot.setCursor({ left: plot.valToPos(days[next] * DAY, "x"), top: plot.valToPos(plot.data.at(-1)[next] ?? 0, "y") });
    });
  }

  function draw(figure) {
    const data = figure.dataset;
    const area = figure.querySelector(".plot");
    const days = numbers(words(data.days));
    const levels = words(data.levels);
    const before = words(data.before);
    const daily = words(data.daily);
    const live = data.liveDay ? Number(data.liveDay) : null;
    const disrupted = new Set(numbers(words(data.disrupted)));
    const restated = new Set(numbers(words(data.restated)));
    const size = () => ({ width: area.clientWidth, height: 290 });
    const axis = { stroke: style("--muted"), font: `11px ${style("--sans")}`, ticks: { show: false } };
    const points = { show: days.length < 40, size: 5 };
    // A correction is often too small to part the two lines, so it is also drawn on a scale of its own.
    const gaps = before.map((was, i) => (was === "-" || levels[i] === "-" ? null : (levels[i] / was - 1) * 1e4));
    const bars = { fill: style("--gap"), width: 0, points: { show: false }, paths: uPlot.paths.bars({ size: [0.5, 16] }) };
    const valueAxis = {
      ...axis,
      space: 42,
      grid: { stroke: "rgba(23, 33, 47, .07)", width: 1 },
      size: (_, labels) => 20 + 6.5 * Math.max(3, ...(labels ?? []).map((label) => label.length)),
      values: (_, ticks, __, ___, step) => valueLabels(ticks, step),
    };

    function readOut(plot) {
      const i = plot.cursor.idx ?? days.length - 1;
      const figures = daily.length ? `daily ${daily[i]}   accumulated ${levels[i]}`
        : before.length ? `before ${before[i]}   after ${levels[i]}` : levels[i];
      const marks = (disrupted.has(days[i]) ? (daily.length ? "   break" : "   disrupted") : "") + (restated.has(days[i]) ? "   restated" : "");
      figure.querySelector("output").value = `${isoDate(days[i] * DAY)}   ${figures}${marks}`;
    }

    const plot = new uPlot({
      ...size(),
      padding: [10, before.length ? 0 : 22, 0, 0],
      legend: { show: false },
      cursor: { y: false, drag: { x: true, y: false, dist: 4 } },
      tzDate: (seconds) => uPlot.tzDate(new Date(seconds * 1000), "Etc/UTC"),
      scales: {
        x: { range: (_, min, max) => widened(min, max, Math.max(DAY / 2, (max - min) / 100)) },
        ...(daily.length ? { y: { range: aroundZero } } : {}),
        gap: { range: aroundZero },
      },
      axes: [
        { ...axis, size: 26, space: 80, incrs: STEPS, grid: { show: false }, border: { show: true, stroke: style("--line"), width: 1 },
          values: (_, ticks, __, ___, step) => ticks.map((tick) => dateLabel(tick, step)) },
        valueAxis,
        ...(before.length ? [{ ...valueAxis, scale: "gap", side: 1, grid: { show: false } }] : []),
      ],
      series: [
        {},
        ...(daily.length ? [bars] : []),
        ...(before.length ? [
          { ...bars, scale: "gap" },
          { stroke: "#8a94a3", width: 1.5, dash: [5, 4], spanGaps: true, points },
        ] : []),
        { stroke: style("--accent"), width: 1.5, spanGaps: true, points },
      ],
      hooks: {
        drawClear: [(self) => paintBands(self, live, runs(days, restated))],
        draw: [(self) => paintMarks(self, live, disrupted)],
        setCursor: [readOut],
        ready: [readOut],
      },
    }, [days.map((day) => day * DAY), ...(daily.length ? [numbers(daily)] : []), ...(before.length ? [gaps, numbers(before)] : []), numbers(levels)], area);

    operate(plot, area, days, data.link);
    const sizes = new ResizeObserver(() => plot.width !== area.clientWidth && plot.setSize(size()));
    sizes.observe(area);
    drawn.set(figure, () => {
      sizes.disconnect();
      plot.destroy();
    });
  }

  document.addEventListener("htmx:load", (event) => {
    for (const [figure, discard] of drawn) {
      if (!figure.isConnected) {
        discard();
        drawn.delete(figure);
      }
    }
    event.target.querySelectorAll("figure.chart").forEach((figure) => drawn.has(figure) || draw(figure));
  });
})();
