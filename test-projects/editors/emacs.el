;;; Prints what Emacs shows for the current buffer: its diagnostics, and the hover on "i]".  -*- lexical-binding: t -*-

(defun await (what probe)
  "Return the first non-nil result of PROBE, or fail saying that WHAT never came."
  (let ((deadline (+ (float-time) 120)) result)
    (while (not (setq result (funcall probe)))
      (when (> (float-time) deadline) (error "No %s" what))
      (accept-process-output nil 0.05))
    result))

(defun describe-diagnostic (diagnostic)
  (format "%s %s"
          (flymake-diagnostic-type diagnostic)
          (buffer-substring (flymake-diagnostic-beg diagnostic)
                            (flymake-diagnostic-end diagnostic))))

;; Eglot drops a hover for a buffer that is in no window.
(switch-to-buffer (current-buffer))

;; Eglot connects, and Flymake starts, after the next command; in batch mode there is none.
(run-hooks 'post-command-hook)
(await "server" #'eglot-managed-p)
(flymake-start)

(let ((diagnostics (mapcar #'describe-diagnostic (await "diagnostic" #'flymake-diagnostics)))
      (hover nil))
  (search-forward "i]")
  (backward-char 2)
  (eglot-hover-eldoc-function (lambda (text &rest _) (setq hover text)))
  (await "hover" (lambda () hover))
  (princ (json-encode `((diagnostics . ,(sort diagnostics #'string<)) (hover . ,hover)))))
