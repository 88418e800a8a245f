#include "studies/harness/report/formats.hpp"

namespace sdpd {

std::string_view page_style() {
  return R"css(
:root { --ink: #1c2127; --quiet: #59626d; --rule: #d9dee4; --shade: #f5f7f9; }
* { box-sizing: border-box; }
body { margin: 0 auto; padding: 1.5rem 1.25rem 4rem; max-width: 74rem; color: var(--ink);
  background: #fff; font: 15px/1.5 system-ui, sans-serif; overflow-wrap: anywhere;
  font-variant-numeric: tabular-nums; }
h1 { margin: 0; font-size: 1.7rem; }
h2 { margin: 2.5rem 0 .6rem; font-size: 1.25rem; }
h3 { margin: 1.3rem 0 .2rem; font-size: 1rem; }
p, li { max-width: 56rem; margin: .35rem 0; }
a { color: #005a9c; }
nav { display: flex; flex-wrap: wrap; gap: .3rem 1.3rem; }
.quiet, small, dt { color: var(--quiet); }
small { display: block; font-size: .8rem; }
pre { margin: .3rem 0 .7rem; padding: .7rem; background: var(--shade); white-space: pre-wrap;
  font-size: .8rem; border: 1px solid var(--rule); }
dl { display: grid; grid-template-columns: max-content 1fr; gap: .15rem 1.2rem; }
dd { margin: 0; }

.pass { --tone: #00603f; --tint: #dff3ea; }
.differs { --tone: #00508a; --tint: #e1eefa; }
.inconclusive { --tone: #714a00; --tint: #fdf0cd; }
.fail, .error { --tone: #a32500; --tint: #fde4da; }
header p { max-width: none; }
.answers { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(26rem, 100%), 1fr));
  gap: .8rem; margin: .8rem 0; }
.answers article { padding: .6rem 1rem; background: var(--tint, var(--shade));
  border-left: 6px solid var(--tone, var(--quiet)); }
.answers h2 { margin: 0; }
.answers strong { display: block; color: var(--tone, var(--quiet)); }
.results article { padding-block: 0; background: none; border-left-width: 3px; font-size: .9rem; }
.results h2 { font-size: 1rem; }
.results strong { display: inline; margin-left: .4rem; }
.badge { justify-self: start; padding: 0 .5rem; border-radius: .3rem; white-space: nowrap;
  color: var(--tone, var(--quiet)); background: var(--tint, var(--shade)); font-size: .75rem;
  font-weight: 600; }
.badge.fail, .badge.error { color: #fff; background: var(--tone); }

summary { cursor: pointer; }
.help { margin-bottom: .8rem; color: var(--quiet); }
.head, :is(.claim, .part) > summary, .unchecked, .check > summary { display: grid; gap: .1rem .9rem;
  align-items: baseline; position: relative; padding: .45rem .4rem .45rem 1.3rem; }
.head { color: var(--quiet); font-size: .78rem; font-weight: 600; }
.claims, :is(.claim, .part) > summary, .unchecked {
  grid-template-columns: 6.4rem 1fr 9rem 17rem 7rem; }
.checks .head, .check > summary {
  grid-template-columns: 6.4rem 1fr 9rem 12rem 5.6rem 5.8rem 5.8rem; }
:is(.claim, .part), .check { border-top: 1px solid var(--rule); }
:is(.claim, .part) > summary::before, .check > summary::before { content: "▸"; position: absolute;
  left: .25rem; top: .4rem; color: var(--quiet); }
:is(.claim, .part)[open] > summary::before, .check[open] > summary::before { content: "▾"; }
:is(.claim, .part) > summary:hover, .check > summary:hover, :is(.claim, .part)[open] > summary, :is(.claim, .part):target {
  background: var(--shade); }
.part { font-size: .92em; }
.part > summary > .what, .part.unchecked > .what { padding-left: 1rem; }
summary::-webkit-details-marker { display: none; }
.unchecked { color: var(--quiet); }
.checks { font-size: .85rem; }
:is(.claim, .part) .checks { margin: 0 0 1rem .6rem; border-left: 3px solid var(--rule); }

.headlines { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(26rem, 100%), 1fr));
  gap: .5rem 3rem; }
.headlines figure { display: block; max-width: 34rem; }
.headlines figcaption { position: static; color: var(--quiet); }
.figures { display: grid; gap: 2.2rem; }
figure { margin: 0; display: grid; grid-template-columns: minmax(0, 42rem) minmax(14rem, 1fr);
  gap: .5rem 1.8rem; align-items: start; break-inside: avoid; }
figure img { width: 100%; }
figcaption { font-size: .9rem; position: sticky; top: 1rem; }
.files { display: flex; gap: .9rem; margin-top: .4rem; }
.missing { padding: 1.5rem; background: var(--shade); }
.scroll { overflow-x: auto; }
.data { border-collapse: collapse; border-block: 2px solid var(--ink); font-size: .88rem; }
.data th { border-bottom: 1px solid var(--ink); vertical-align: bottom; overflow-wrap: normal; }
.data th, .data td { padding: .3rem .7rem; text-align: left; }
.data td { white-space: nowrap; }
.data tbody tr:nth-child(even) { background: var(--shade); }

@media (max-width: 62rem) {
  body { padding-inline: .8rem; }
  .head { display: none; }
  :is(.claim, .part) > summary, .unchecked, .check > summary, figure { grid-template-columns: minmax(0, 1fr); }
  figure { max-width: 42rem; }
  [data-name] { position: relative; padding-left: 5.6rem; }
  [data-name]::before { content: attr(data-name); position: absolute; left: 0; color: var(--quiet); }
}
)css";
}

}  // namespace sdpd
