// Draws the page's charts with Apache ECharts. Tooltips are drawn on the canvas, so no name is ever HTML.
(function () {
  const colours = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9', '#555555', '#8c6d31'];
  const colour = i => colours[i % colours.length];
  const grid = { left: 16, right: 24, top: 76, bottom: 30, containLabel: true };
  const legend = series => ({ top: 4, left: 30, right: 30, data: series.map(s => s.name) });

  /** Logarithmic where the values are positive and span more than a factor of twenty. */
  function valueAxis(values, name) {
    const least = values.reduce((a, b) => Math.min(a, b), Infinity);
    const most = values.reduce((a, b) => Math.max(a, b), -Infinity);
    return { name, type: least > 0 && most > 20 * least ? 'log' : 'value', scale: true };
  }

  function errorBars(series, index, count) {
    return {
      name: series.name, type: 'custom', silent: true, encode: { x: 0, y: [1, 2] }, itemStyle: { color: colour(index) },
      data: series.points.map((p, x) => [x, p.interval[1], p.interval[2]]).filter(bar => bar[1] !== undefined),
      renderItem(params, api) {
        const [x, low] = api.coord([api.value(0), api.value(1)]);
        const high = api.coord([api.value(0), api.value(2)])[1];
        const shifted = x + 2 * (index - (count - 1) / 2);
        return { type: 'line', shape: { x1: shifted, y1: low, x2: shifted, y2: high }, style: { stroke: colour(index), opacity: 0.6, lineWidth: 1.5 } };
      },
    };
  }

  const kinds = {
    intervals: ({ axis, metric, labels, series }) => ({
      grid, legend: legend(series),
      xAxis: { type: 'category', data: labels, name: axis, nameLocation: 'middle', nameGap: 26 },
      yAxis: valueAxis(series.flatMap(s => s.points.flatMap(p => p.interval)), metric),
      series: series.map((s, i) => ({
        name: s.name, type: 'line', itemStyle: { color: colour(i) },
        data: s.points.map(p => ({ value: p.interval[0], symbol: p.cut ? 'triangle' : 'circle', symbolSize: p.cut ? 12 : 7 })),
      })).concat(series.map((s, i) => errorBars(s, i, series.length))),
    }),

    curves: ({ axis, series }) => ({
      grid, legend: legend(series), tooltip: { trigger: 'axis', renderMode: 'richText' },
      xAxis: { ...valueAxis(series.flatMap(s => s.points.map(p => p[0])), axis), nameLocation: 'middle', nameGap: 26 },
      yAxis: valueAxis(series.flatMap(s => s.points.map(p => p[1])), 'cost'),
      series: series.map(s => ({ name: s.name, type: 'line', step: 'end', showSymbol: s.points.length < 20, data: s.points })),
    }),

    bars(counts) {
      const sorted = Object.entries(counts).sort((a, b) => a[1] - b[1]);
      return {
        grid: { ...grid, top: 16, right: 70 }, xAxis: { type: 'value', splitNumber: 3 },
        yAxis: { type: 'category', data: sorted.map(entry => entry[0]) },
        series: [{ type: 'bar', data: sorted.map(entry => entry[1]), label: { show: true, position: 'right' } }],
      };
    },

    graph({ names, agents, scopes }) {
      const nodes = names.map((name, i) => ({ id: 'v' + i, name, itemStyle: { color: colour(agents[i]) } }));
      const links = [];
      scopes.forEach((scope, s) => {
        if (scope.length === 2) {
          links.push({ source: 'v' + scope[0], target: 'v' + scope[1] });
        } else {
          nodes.push({ id: 'f' + s, name: '', symbol: 'rect', symbolSize: 6, itemStyle: { color: '#888' } });
          scope.forEach(variable => links.push({ source: 'f' + s, target: 'v' + variable }));
        }
      });
      const room = 300 / Math.sqrt(nodes.length);
      return { series: [{
        type: 'graph', layout: 'force', roam: true, data: nodes, links, symbolSize: Math.min(14, room / 4),
        force: { initLayout: 'circular', layoutAnimation: false, repulsion: 3 * room, edgeLength: room, gravity: 0.2 },
        label: { show: names.length <= 60, position: 'right' },
      }] };
    },

    tree({ names, parents }) {
      const nodes = names.map(name => ({ name, children: [] }));
      parents.forEach((parent, i) => parent >= 0 && nodes[parent].children.push(nodes[i]));
      const roots = nodes.filter((node, i) => parents[i] < 0);
      return { series: [{
        type: 'tree', orient: 'TB', top: 20, bottom: 20, roam: true, expandAndCollapse: false, symbol: 'circle',
        data: roots.length === 1 ? roots : [{ name: '', children: roots }], itemStyle: { color: colour(0) },
        label: { show: names.length <= 60, position: 'right' },
      }] };
    },
  };

  JSON.parse(document.getElementById('charts').textContent).forEach(({ kind, data }, i) => {
    const chart = echarts.init(document.getElementById('chart' + i));
    chart.setOption({
      color: colours, animation: false, backgroundColor: '#fff', tooltip: { renderMode: 'richText' },
      toolbox: { right: 0, feature: { saveAsImage: { pixelRatio: 3 } } }, ...kinds[kind](data),
    });
    window.addEventListener('resize', () => chart.resize());
  });
})();
