//! The HTML report in Chromium, driven through its DevTools pipe.

use std::io::{BufRead, BufReader, Write};
use std::path::Path;
use std::process::{Child, ChildStdout, Command, Stdio};

use serde_json::{Value, json};

struct Browser {
    process: Child,
    replies: BufReader<ChildStdout>,
    page: Value,
}

impl Browser {
    fn open(file: &Path) -> Self {
        let script = "exec chromium --headless --no-sandbox --disable-background-networking --remote-debugging-pipe \
                      --user-data-dir=browser 3<&0 4>&1 >/dev/null 2>&1";
        let mut shell = Command::new("sh");
        shell.args(["-c", script]).current_dir(file.parent().unwrap()).stdin(Stdio::piped()).stdout(Stdio::piped());
        let mut process = shell.spawn().unwrap();
        let mut browser = Self { replies: BufReader::new(process.stdout.take().unwrap()), process, page: Value::Null };
        let target = browser.call("Target.createTarget", json!({ "url": format!("file://{}", file.display()) }));
        let attach = json!({ "targetId": target["targetId"], "flatten": true });
        browser.page = browser.call("Target.attachToTarget", attach)["sessionId"].clone();
        let is_ready = |_| {
            std::thread::sleep(std::time::Duration::from_millis(50));
            browser.evaluate("document.forms[0]?.hidden === false") == true
        };
        assert!((0..400).any(is_ready), "the page did not load");
        browser
    }

    fn call(&mut self, method: &str, params: Value) -> Value {
        let mut request = json!({ "id": 1, "method": method, "params": params });
        if !self.page.is_null() {
            request["sessionId"] = self.page.clone();
        }
        write!(self.process.stdin.as_mut().unwrap(), "{request}\0").unwrap();
        let mut messages =
            (&mut self.replies).split(0).map(|bytes| serde_json::from_slice::<Value>(&bytes.unwrap()).unwrap());
        messages.find(|message| message["id"] == 1).unwrap()["result"].clone()
    }

    fn evaluate(&mut self, expression: &str) -> Value {
        self.call("Runtime.evaluate", json!({ "expression": expression }))["result"]["value"].clone()
    }

    /// Presses keys, and counts the findings that can then be seen.
    fn press(&mut self, keys: &[&str]) -> Value {
        for &key in keys {
            let (code, text) = match key {
                "Tab" => (9, ""),
                "Enter" => (13, "\r"),
                "Backspace" => (8, ""),
                "ArrowDown" => (40, ""),
                character => (0, character),
            };
            for kind in ["keyDown", "keyUp"] {
                self.call(
                    "Input.dispatchKeyEvent",
                    json!({ "type": kind, "key": key, "windowsVirtualKeyCode": code, "text": text }),
                );
            }
        }
        self.evaluate("[...document.querySelectorAll('article')].filter((it) => it.checkVisibility()).length")
    }
}

impl Drop for Browser {
    fn drop(&mut self) {
        // Chromium ends when its pipe closes.
        drop(self.process.stdin.take());
        let _ = self.process.wait();
    }
}

#[test]
#[ignore = "needs Chromium"]
fn findings_are_expanded_and_filtered_with_the_keyboard() {
    let workspace = crate::reports::with_a_rule("for n in 0..30 { report(application, #{ text: `#${n}` }); }");
    workspace.check(&["--rules", "acme", "--output", "r.html"]);
    let mut browser = Browser::open(&workspace.path().join("r.html"));
    // The thirty findings start folded, and the one of ich/empty-folder open.
    assert_eq!(browser.press(&[]), 1);
    assert_eq!(browser.press(&["Tab", "Tab", "Tab", "Tab", "Tab", "Enter"]), 31);
    browser.evaluate("document.forms[0].elements.text.focus()");
    assert_eq!(browser.press(&["#", "7"]), 1);
    assert_eq!(browser.press(&["Backspace", "Backspace"]), 31);
    browser.evaluate("document.forms[0].elements.rule.focus()");
    assert_eq!(browser.press(&["ArrowDown"]), 30);
    assert_eq!(browser.press(&["Tab", "ArrowDown"]), 0);
}
