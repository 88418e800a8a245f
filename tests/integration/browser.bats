#!/usr/bin/env bats
# The report in headless Chromium.

load helpers

@test "the page stands alone, shows its figure and fits a desktop and a phone" {
  sdpd run gamma-law --set steps=200 --set cells=5 --out results || [[ $? != 2 ]]
  cp results/index.html alone.html
  # Frames give exact widths, which a headless window does not.
  cat >frames.html <<'END'
<iframe src="alone.html" width="1280"></iframe><iframe src="alone.html" width="360"></iframe>
<pre id="seen"></pre>
<script>
onload = () => {
  for (const frame of document.querySelectorAll("iframe")) {
    const page = frame.contentDocument, root = page.documentElement;
    for (const fold of page.querySelectorAll("details")) fold.open = true;
    const drawn = [...page.images].filter((image) => image.naturalWidth > 0).length;
    seen.append(`${frame.width}: ${page.querySelectorAll("#ledger .claim").length} claims, ` +
                `${drawn} figure, ${root.scrollWidth - root.clientWidth} px too wide\n`);
  }
};
</script>
END
  run -0 --separate-stderr timeout 120 chromium --headless --no-sandbox --disable-gpu \
    --disable-background-networking --no-first-run --allow-file-access-from-files \
    --user-data-dir="$PWD/profile" --dump-dom "file://$PWD/frames.html"
  says "1280: 2 claims, 1 figure, 0 px too wide" "360: 2 claims, 1 figure, 0 px too wide"
}
