function rookery_say(link, word, remark)
% Sends one line of the ask-and-tell protocol.
  remark = remark(1:min(end, 2000));
  remark(double(remark) < 32) = ' ';
  fprintf(link.output, '%s %s\n', word, remark);
  fflush(link.output);
end
