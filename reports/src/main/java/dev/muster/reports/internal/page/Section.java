package dev.muster.reports.internal.page;

import java.util.List;

/**
 * A chapter of the page. One without blocks is left out.
 *
 * @param id its anchor, and its name in the page's menu
 */
record Section(String id, String title, String introduction, List<Block> blocks) {
  Section {
    blocks = blocks.stream().filter(block -> !block.html().isEmpty()).toList();
  }
}
