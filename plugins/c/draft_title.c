/* A plugin with one rule. Build it with:
 *   cc -shared -fPIC -I plugins/include plugins/c/draft_title.c -o libdraft.so
 */
#include <string.h>

#include "ectd_plugin.h"

uint32_t ectd_plugin_abi_version(void) { return ECTD_ABI_VERSION; }

const char *ectd_plugin_rule(uint32_t index) {
    if (index > 0) return NULL;
    return "id: example/draft-title\n"
           "title: No title says DRAFT\n"
           "each: leaf\n"
           "message: the title marks the document as a draft\n"
           "help: Submit the final document.\n";
}

void ectd_plugin_check(uint32_t index, const ectd_host *host, ectd_node leaf) {
    (void)index;
    const char *title = host->get(host->context, leaf, "title", NULL);
    if (title != NULL && strstr(title, "DRAFT") != NULL) host->report(host->context, leaf, NULL, NULL);
}
