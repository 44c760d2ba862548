-- Prints what Neovim shows for the current buffer: its diagnostics, and the hover on "i]".
local PATIENCE = 120000

local function observe()
  local settled = vim.wait(PATIENCE, function()
    local infos = vim.diagnostic.get(0, { severity = vim.diagnostic.severity.INFO })
    return #infos > 0
  end)
  assert(settled, "no diagnostic has the configured severity")

  local diagnostics = {}
  for _, found in ipairs(vim.diagnostic.get(0)) do
    local text = vim.fn.getline(found.lnum + 1):sub(found.col + 1, found.end_col)
    table.insert(diagnostics, vim.diagnostic.severity[found.severity] .. " " .. text)
  end

  vim.fn.search("i]")
  local position = vim.lsp.util.make_position_params()
  local _, answer = next(vim.lsp.buf_request_sync(0, "textDocument/hover", position, PATIENCE))
  return { diagnostics = diagnostics, hover = answer.result.contents.value }
end

local succeeded, result = pcall(observe)
if succeeded then
  io.stdout:write(vim.json.encode(result))
  vim.cmd("qall!")
else
  io.stderr:write(result)
  vim.cmd("cquit 1")
end
