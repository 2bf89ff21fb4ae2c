package org.dcopkit.formats;

import java.util.Map;
import java.util.TreeMap;

/** One small file of each format, which together use most of what the readers know. */
final class Samples {
  static final Map<String, String> ALL =
      new TreeMap<>(
          Map.of(
              "native.yaml",
              """
              format: dcop/1
              name: équipe
              objective: min
              forbid-from: 90
              domains:
                réponse: &answers [no, on, peut-être]
                level: {from: 0, to: 1}
              variables:
                salle à manger: {domain: réponse, agent: nord}
                b: {domain: *answers}
                c: {domain: level}
              constraints:
                - {name: pair, scope: [b, c], costs: [[inf, 0], [4, -1], [2.5, 3]]}
                - scope: [salle à manger]
                  default: 1
                  tuples: [[peut-être, 7], [no, 2]]
                - expression: |
                    total = sum([i * c for i in range(3)])
                    if b == 'on' and not c:
                        return {0: 1.5}[c] ** 2
                    return total // 2
                - {global: soft-gcc, scope: [b, salle à manger], bounds: [{value: no, min: 1, max: 1}], weight: 2}
              budgets:
                - {variable: c, limit: 4, private: true, usage: [{scope: [b], costs: [0, 5, 1]}]}
              """,
              "native.json",
              """
              {"format": "dcop/1", "objective": "max",
               "variables": {"é": {"domain": [1, 2]}, "b": {"domain": [1, 2, 3]}},
               "constraints": [{"scope": ["é"], "costs": [1.5, -2]},
                {"global": "linear", "scope": ["é", "b"], "coefficients": [1, 2], "relation": "le", "bound": 6, "weight": "inf"},
                {"global": "soft-regular", "scope": ["é", "b"], "start": [0], "accept": [1], "transitions": [[0, 1, 1], [1, 2, 1]]}]}
              """,
              "pydcop.yaml",
              """
              name: pièce
              objective: max
              domains:
                d: {values: [0 .. 2]}
                e: {values: [été, hiver]}
              variables:
                a: {domain: d, cost_function: -0.5 * a}
                b: {domain: e}
              constraints:
                t: {type: extensional, variables: [a, b], default: 1, values: {3: 0 été | 1 hiver, -.inf: 2 été}}
                f: {type: intention, function: abs(a - 1) if b == 'été' else 2}
              agents: [x, y]
              distribution_hints: {must_host: {x: [a]}}
              """,
              "frodo.xml",
              """
              <?xml version="1.0" encoding="UTF-8"?>
              <instance>
                <presentation name="p" maximize="false"/>
                <agents><agent name="é"/></agents>
                <domains><domain name="d">0..1 3</domain></domains>
                <variables><variable name="à" domain="d" agent="é"/><variable name="b" domain="d"/></variables>
                <relations>
                  <relation name="r" arity="2" semantics="soft" defaultCost="1">2.5:0 0|1 3|infinity:3 0</relation>
                </relations>
                <predicates><predicate name="p"><parameters>int X int Y</parameters>
                  <expression><functional>or(le(div(X, 2), Y), eq(X, 1))</functional></expression></predicate></predicates>
                <constraints>
                  <constraint name="c" scope="à b" reference="r"/>
                  <constraint name="d" scope="à" reference="p"><parameters>à 2</parameters></constraint>
                  <constraint scope="à b" reference="global:weightedSum"><parameters>[{1 à} {2 b}] <le/> 7</parameters></constraint>
                  <constraint scope="à b" reference="global:cumulative"><parameters>[{à 1 1} {b 2 1}] <le/> 2</parameters></constraint>
                  <constraint scope="à b" reference="global:element"><parameters>1 [0..3 à] b</parameters></constraint>
                </constraints>
              </instance>
              """,
              "network.cfn",
              """
              {problem: {name: p, mustbe: "<50.0"},
               variables: {é: [a b c], f: [a b c], g: [a b]},
               functions: {
                one: {scope: [f é], costs: two},
                two: {scope: [é f], defaultcost: 0.5, costs: [a b 2 c c inf]},
                gcc: {scope: [é f g], type: sgcc, params: {metric: wdec, cost: 1, bounds: [[0 1 1 0.2 0.4]]}},
                same: {scope: [é f], type: ssame, params: {cost: 1.5, vars1: [é], vars2: [f]}},
                sack: {scope: [f g], type: knapsackv, params: {capacity: 1, weightedvalues: [[f 1 1] [g 0 2]]}},
                three: {scope: [g], costs: [-1 1]}}}
              """,
              "network.wcsp",
              """
              p 3 3 7 50
              3 3 2
              -2 0 1 1 2
              0 0 5
              1 2 50
              2 1 0 1 -1
              2 0 2 -1 >= 0 2
              3 0 1 2 -1 salldiff dec 2
              3 0 1 2 -1 samong var 1 1 2 1 0
              2 0 1 -1 sregular var 3 2 1 0 1 1 2 0 1 1 1 2 1
              0 4 0
              """));

  private Samples() {}
}
