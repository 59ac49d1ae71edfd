-- Types a flaw into the open buffer, reads about it, and applies the quick fix.
local function findings()
  return vim.diagnostic.get(0)
end

local function await(what, condition)
  assert(vim.wait(60000, condition, 20), "timed out waiting for " .. what)
end

local function say(text)
  io.stdout:write(text, "\n")
end

local function edit()
  await("the server", function()
    return #vim.lsp.get_clients({ bufnr = 0, name = "tempaudit" }) == 1
  end)
  local client = vim.lsp.get_clients({ name = "tempaudit" })[1]
  vim.api.nvim_buf_set_lines(0, 2, 2, false, {
    '/* é😀 */ File f = File.createTempFile("abc", null);',
    "try { Files.write(f.toPath(), data); } finally { f.delete(); }",
  })
  await("a finding", function()
    return #findings() == 1
  end)
  local found = findings()[1]
  local underlined = vim.api.nvim_buf_get_text(0, found.lnum, found.col, found.end_lnum, found.end_col, {})
  say(found.code .. " under " .. underlined[1])

  vim.api.nvim_win_set_cursor(0, { found.lnum + 1, found.col })
  local hover = client:request_sync("textDocument/hover", vim.lsp.util.make_position_params(0, "utf-16"), 60000, 0)
  say("hover: " .. hover.result.contents.value:match("[^\n]*"))

  vim.ui.select = function(items, _, choose)
    for _, item in ipairs(items) do
      say("offered: " .. item.action.title)
    end
    choose(items[1], 1)
  end
  vim.lsp.buf.code_action()
  await("the fix", function()
    return #findings() == 0
  end)
  say("now: " .. vim.api.nvim_buf_get_lines(0, 2, 3, false)[1])

  client:stop()
  await("the server's end", function()
    return #vim.lsp.get_clients() == 0
  end)
end

local ok, failure = pcall(edit)
if not ok then
  io.stderr:write(failure, "\n")
end
vim.cmd(ok and "quitall!" or "cquit")
