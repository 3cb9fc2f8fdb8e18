//! `ecatctl ui` as a server. `tests/browser` has the page.

use std::{
    io::{Read, Write},
    net::{TcpListener, TcpStream},
};

use nix::sys::signal::Signal;
use serde_json::Value;

use crate::support::{Workspace, assert_mentions};

const UPGRADE: &str = "Connection: Upgrade\r\nUpgrade: websocket\r\nSec-WebSocket-Version: 13\r\n\
    Sec-WebSocket-Key: AAAAAAAAAAAAAAAAAAAAAA==\r\n";

/// The status line and headers of the answer.
fn head(port: u64, request: &str, headers: &str) -> String {
    let mut stream = TcpStream::connect(format!("127.0.0.1:{port}")).unwrap();
    write!(stream, "{request} HTTP/1.1\r\n{headers}\r\n").unwrap();
    let mut answer = Vec::new();
    while !answer.ends_with(b"\r\n\r\n") {
        let mut byte = [0];
        stream.read_exact(&mut byte).unwrap();
        answer.extend(byte);
    }
    String::from_utf8(answer).unwrap()
}

#[test]
fn only_its_own_page_gets_in_and_commands_go_through_it() {
    let folder = Workspace::new();
    let mut ui = folder.spawn("--sim ui --port 0 --no-open --json --socket own.sock");
    let address: Value = serde_json::from_str(&ui.line()).unwrap();
    let (port, url) = (address["port"].as_u64().unwrap(), address["url"].as_str().unwrap());
    let token = url.strip_prefix(&format!("http://127.0.0.1:{port}/?token=")).unwrap();
    assert_mentions(&address["tunnel"], &["ssh", &format!("-L {port}:127.0.0.1:{port}")]);

    let host = format!("Host: 127.0.0.1:{port}\r\n");
    let own = format!("{host}Origin: http://127.0.0.1:{port}\r\n");
    let foreign = format!("{host}Origin: http://site.test\r\n");
    let status = |request: &str, headers: &str| {
        head(port, &request.replace("TOKEN", token), headers)[9..12].to_owned()
    };
    for (request, extra, expected) in [
        ("GET /?token=TOKEN", "", "200"),
        ("GET /TOKEN/ui/page/main.js", "", "200"),
        ("GET /TOKEN/socket", UPGRADE, "101"),
        ("PUT /TOKEN/uploads/a.toml", "Content-Length: 0\r\n", "200"),
        ("PUT /TOKEN/uploads/..%2Fa.toml", "Content-Length: 0\r\n", "400"),
        ("GET /TOKEN/reports/..%2Fuploads%2Fa.toml", "", "400"),
        ("GET /TOKEN/ui/page/../mod.rs", "", "404"),
    ] {
        assert_eq!(status(request, &format!("{own}{extra}")), expected, "{request}");
        assert_eq!(status(&request.replace("TOKEN", "x"), &format!("{own}{extra}")), "403");
        assert_eq!(status(request, &format!("{foreign}{extra}")), "403", "{request}");
        let renamed = own.replace("127.0.0.1", "site.test");
        assert_eq!(status(request, &format!("{renamed}{extra}")), "403", "{request}");
    }
    assert_eq!(status("GET /TOKEN/socket", &format!("{host}{UPGRADE}")), "403");
    let page = head(port, &format!("GET /?token={token}"), &host);
    assert_mentions(page, &["frame-ancestors 'none'", "default-src 'none'"]);

    folder.run("--socket own.sock axis enable x").exits(0);
    assert_eq!(
        folder.json("--socket own.sock axis status x")["axes"][0]["state"],
        "operation_enabled"
    );
    ui.end_by(Signal::SIGINT).exits(0);
}

#[test]
fn a_port_in_use_is_refused_before_the_ring_is_touched() {
    let taken = TcpListener::bind("127.0.0.1:0").unwrap();
    let port = taken.local_addr().unwrap().port();
    let error = Workspace::new().failure(&format!("--sim=missing.toml ui --port {port}"), 2);
    assert_mentions(error, &[&format!("port {port}"), "--port"]);
}
